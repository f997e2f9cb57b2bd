<script setup lang="ts">
import type { AdminUser } from '@repo/contracts'
import FormDialog from '~/common/components/FormDialog.vue'
import { useResetMfaForm } from '../composables/use-user-access'

const { user } = defineProps<{ user: AdminUser }>()
const emit = defineEmits<{ close: [] }>()

const { t } = useI18n()
const form = useResetMfaForm(user, () => {
  emit('close')
})
</script>

<template>
  <FormDialog
    open
    :form
    :title="t('admin.users.change.resetMfa')"
    :description="t('admin.users.warning.resetMfa', { email: user.email })"
    :submit-label="t('admin.users.change.resetMfa')"
    destructive
    @update:open="$emit('close')"
  >
    <UFormField
      v-bind="form.field('reason')"
      :label="t('admin.reason')"
      :help="t('admin.users.resetMfaHelp')"
    >
      <UInput v-model="form.values.reason" />
    </UFormField>
  </FormDialog>
</template>
