import { useSession } from '~/features/foundation/auth'
import { useTenantOfRoute } from '~/features/foundation/tenant'

export default defineNuxtRouteMiddleware((to) => {
  const tenant = useTenantOfRoute(to).value
  const renamed = useSession().account.value?.tenants.find(({ formerSlugs }) =>
    formerSlugs.includes(String(to.params.tenant)),
  )
  if (!tenant && renamed) {
    const { name, params, query, hash } = to
    return navigateTo(
      { name, params: { ...params, tenant: renamed.slug }, query, hash },
      { replace: true },
    )
  }
  // Someone else's tenant looks like one that does not exist.
  if (!tenant) throw createError({ status: 404, fatal: true })

  const { permission } = to.meta
  if (permission && !tenant.permissions.includes(permission)) {
    throw createError({ status: 403, fatal: true })
  }
})
