<script setup lang="ts">
import type { AdminUser } from '@repo/contracts'
import { useSession } from '~/features/foundation/auth'
import { ImpersonateDialog, useAdminPath } from '~/features/foundation/back-office'
import type { AccessChange } from '../composables/use-user-access'
import AccessDialog from './AccessDialog.vue'

const { user } = defineProps<{ user: AdminUser }>()

const { t } = useI18n()
const { account } = useSession()
const adminPath = useAdminPath()
const dialog = ref<AccessChange | 'impersonate'>()

const change = (name: AccessChange, icon: string) => ({
  label: t(`admin.users.change.${name}`),
  icon,
  onSelect: () => (dialog.value = name),
})

const items = computed(() => [
  [
    {
      label: t('admin.impersonate.action'),
      icon: 'i-lucide-venetian-mask',
      disabled: user.isPlatformAdmin || Boolean(user.disabledAt) || !user.tenants.length,
      onSelect: () => (dialog.value = 'impersonate'),
    },
    {
      label: t('audit.title'),
      icon: 'i-lucide-scroll-text',
      to: adminPath(`/audit-log?actorId=${user.id}`),
    },
  ],
  [
    user.isPlatformAdmin
      ? change('revoke', 'i-lucide-shield-off')
      : change('grant', 'i-lucide-shield'),
    {
      ...(user.disabledAt
        ? change('enable', 'i-lucide-circle-check')
        : change('disable', 'i-lucide-ban')),
      disabled: user.id === account.value?.user.id,
    },
  ],
])
</script>

<template>
  <UDropdownMenu :items :content="{ align: 'end' }">
    <UButton
      icon="i-lucide-ellipsis"
      color="neutral"
      variant="ghost"
      :aria-label="t('admin.users.actionsFor', { name: user.name })"
    />
  </UDropdownMenu>
  <ImpersonateDialog
    v-if="dialog === 'impersonate'"
    :user
    :tenants="user.tenants"
    @close="dialog = undefined"
  />
  <AccessDialog v-else-if="dialog" :user :change="dialog" @close="dialog = undefined" />
</template>
