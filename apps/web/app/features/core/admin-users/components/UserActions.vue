<script setup lang="ts">
import type { AdminUser } from '@repo/contracts'
import { ImpersonateDialog } from '~/features/foundation/back-office'
import { useUserActions } from '../composables/use-user-actions'
import AccessDialog from './AccessDialog.vue'
import PlatformRoleDialog from './PlatformRoleDialog.vue'
import ResetMfaDialog from './ResetMfaDialog.vue'

const { user } = defineProps<{ user: AdminUser }>()

const { t } = useI18n()
const { items, dialog } = useUserActions(() => user)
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
  <PlatformRoleDialog v-else-if="dialog === 'setRole'" :user @close="dialog = undefined" />
  <ResetMfaDialog v-else-if="dialog === 'resetMfa'" :user @close="dialog = undefined" />
  <AccessDialog v-else-if="dialog" :user :change="dialog" @close="dialog = undefined" />
</template>
