<script setup lang="ts">
import type { AdminUser } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import { useUserAccess, type AccessChange } from '../composables/use-user-access'

const { user, change } = defineProps<{ user: AdminUser; change: AccessChange }>()
const emit = defineEmits<{ close: [] }>()

const { t } = useI18n()
const { run, pending, error } = useUserAccess(user, change, () => {
  emit('close')
})
</script>

<template>
  <ConfirmDialog
    open
    :title="t(`admin.users.change.${change}`)"
    :description="t(`admin.users.warning.${change}`, { email: user.email })"
    :confirm-label="t(`admin.users.change.${change}`)"
    :pending
    :error
    @confirm="run()"
    @update:open="$emit('close')"
  />
</template>
