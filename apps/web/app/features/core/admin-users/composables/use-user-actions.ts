import { adminUserRules, type AdminUser } from '@repo/contracts'
import { useAdminPath, useStaff } from '~/features/foundation/back-office'
import type { AccessChange } from './use-user-access'

type Dialog = AccessChange | 'impersonate' | 'setRole' | 'resetMfa'

/** The menu of what may be done to a user, and which of its dialogs is open. */
export function useUserActions(user: () => AdminUser) {
  const { t } = useI18n()
  const adminPath = useAdminPath()
  const staff = useStaff()
  const dialog = ref<Dialog>()

  const item = (
    name: Dialog,
    icon: string,
    isAllowed: boolean,
    label = t(`admin.users.change.${name}`),
  ) => ({
    label,
    icon,
    disabled: !isAllowed,
    onSelect: () => (dialog.value = name),
  })

  const items = computed(() => {
    const { id, disabledAt, tenants } = user()
    const { may } = adminUserRules.for(staff)
    const mayImpersonate = may('impersonate', user()) && tenants.length > 0

    const support = [
      item('impersonate', 'i-lucide-venetian-mask', mayImpersonate, t('admin.impersonate.action')),
      {
        label: t('audit.title'),
        icon: 'i-lucide-scroll-text',
        to: adminPath(`/audit-log?actorId=${id}`),
      },
    ]
    const access = [
      item('setRole', 'i-lucide-shield', may('setRole', user())),
      item('resetMfa', 'i-lucide-smartphone', may('resetMfa', user())),
      disabledAt
        ? item('enable', 'i-lucide-circle-check', may('disable', user()))
        : item('disable', 'i-lucide-ban', may('disable', user())),
    ]
    return staff.can('users.update') ? [support, access] : [support]
  })

  return { items, dialog }
}
