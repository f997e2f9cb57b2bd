<script setup lang="ts">
import { platformRoles, type AdminUser } from '@repo/contracts'
import FormDialog from '~/common/components/FormDialog.vue'
import { usePlatformRoleForm } from '../composables/use-user-access'

const { user } = defineProps<{ user: AdminUser }>()
const emit = defineEmits<{ close: [] }>()

const { t } = useI18n()
const form = usePlatformRoleForm(user, () => {
  emit('close')
})

const items = computed(() =>
  [...platformRoles, 'none'].map((value) => ({
    value,
    label: t(`admin.users.roles.${value}`),
    description: t(`admin.users.roleHints.${value}`),
  })),
)
</script>

<template>
  <FormDialog
    open
    :form
    :title="t('admin.users.change.setRole')"
    :description="user.email"
    :submit-label="t('common.save')"
    @update:open="$emit('close')"
  >
    <URadioGroup
      v-model="form.values.platformRole"
      :items
      :legend="t('admin.users.platformRole')"
      variant="card"
    />
  </FormDialog>
</template>
