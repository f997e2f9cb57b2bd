import { permissionsOfPlatformRole, type AdminPermission } from '@repo/contracts'
import { useSession } from '~/features/foundation/auth'

/** The user as the back office's rules see them. It decides what to show; the API decides what is allowed. */
export function useStaff() {
  const { account } = useSession()

  return {
    userId: account.value?.user.id ?? '',
    can: (permission: AdminPermission) =>
      permissionsOfPlatformRole(account.value?.user.platformRole ?? null).includes(permission),
  }
}
