<script setup lang="ts">
import FormDialog from '~/common/components/FormDialog.vue'
import FormSelect from '~/common/components/FormSelect.vue'
import { useImpersonateForm } from '../composables/use-impersonate-form'

interface Named {
  id: string
  name: string
}

const { user, tenants } = defineProps<{ user: Named; tenants: Named[] }>()
defineEmits<{ close: [] }>()

const { t } = useI18n()
const form = useImpersonateForm(user.id, tenants[0]?.id)
</script>

<template>
  <FormDialog
    open
    :form
    :title="t('admin.impersonate.named', { name: user.name })"
    :description="t('admin.impersonate.hint')"
    :submit-label="t('admin.impersonate.action')"
    @update:open="$emit('close')"
  >
    <UFormField
      v-if="tenants.length > 1"
      v-bind="form.field('tenantId')"
      :label="t('admin.tenants.one')"
    >
      <FormSelect
        v-model="form.values.tenantId"
        :options="tenants.map(({ id, name }) => ({ value: id, label: name }))"
      />
    </UFormField>
    <UFormField
      v-bind="form.field('reason')"
      :label="t('admin.reason')"
      :help="t('admin.reasonHelp')"
    >
      <UInput v-model="form.values.reason" />
    </UFormField>
  </FormDialog>
</template>
