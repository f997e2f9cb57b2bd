import { useAccount } from '~/features/foundation/auth'

/** Leads to the user's first tenant, or to its billing page if they come with a chosen plan. */
export default defineNuxtRouteMiddleware(({ query }) => {
  const account = useAccount().account.value
  const tenant = account?.tenants[0]
  if (!tenant && account?.user.platformRole) return navigateTo(useLocalePath()('/admin'))
  if (!tenant) return

  const page = query.plan && tenant.permissions.includes('billing.view') ? '/billing' : ''
  return navigateTo({ path: useLocalePath()(`/${tenant.slug}${page}`), query })
})
