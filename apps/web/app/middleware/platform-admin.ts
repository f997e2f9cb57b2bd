import { adminSections } from '~/admin-menu'
import { useSession } from '~/features/foundation/auth'

export default defineNuxtRouteMiddleware((to) => {
  const user = useSession().account.value?.user
  // To everyone else the back office looks like a page that does not exist.
  if (!user?.platformRole) throw createError({ status: 404, fatal: true })
  if (user.isPlatformAdmin) return

  const page = to.path.replace(/^\/[^/]+\/admin|\/$/g, '')
  const open = adminSections(user).filter(({ isOpen }) => isOpen)
  if (open.some(({ path }) => page === path || (path && page.startsWith(`${path}/`)))) return

  if (!page && open[0])
    return navigateTo(useLocalePath()(`/admin${open[0].path}`), { replace: true })
  throw createError({ status: 403, fatal: true })
})
