<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import FormDialog from '~/common/components/FormDialog.vue'
import PageShell from '~/common/components/PageShell.vue'
import { useAdminPath, useStaff } from '~/features/foundation/back-office'
import { useTenant } from '../composables/use-tenant'
import TenantFacts from './TenantFacts.vue'
import TenantInvoices from './TenantInvoices.vue'
import TenantMembers from './TenantMembers.vue'
import TenantOverrides from './TenantOverrides.vue'
import TenantSubscription from './TenantSubscription.vue'

const { tenantId } = defineProps<{ tenantId: string }>()

const { t } = useI18n()
const adminPath = useAdminPath()
const { can } = useStaff()
const { tenant, error, refresh, isSuspending, suspendForm, restore, reread } = useTenant(tenantId)
</script>

<template>
  <PageShell :title="tenant?.name ?? t('admin.tenants.title')" :back="adminPath('/tenants')">
    <template v-if="can('tenants.suspend')" #actions>
      <UButton
        v-if="tenant && tenant.status !== 'active'"
        :label="t('admin.tenants.restore')"
        :loading="restore.pending.value"
        @click="restore.run()"
      />
      <UButton
        v-if="tenant?.status === 'active'"
        color="error"
        variant="outline"
        :label="t('admin.tenants.suspend')"
        @click="isSuspending = true"
      />
    </template>
    <AsyncContent v-slot="{ data }" :data="tenant" :error @retry="refresh()">
      <TenantFacts :tenant="data" />
      <TenantSubscription
        :tenant="data"
        :is-rereading="reread.pending.value"
        @reread="reread.run()"
      />
      <TenantOverrides :tenant="data" :refresh />
      <TenantMembers :tenant="data" />
      <TenantInvoices :invoices="data.invoices" />
    </AsyncContent>
    <FormDialog
      v-model:open="isSuspending"
      :form="suspendForm"
      :title="t('admin.tenants.suspendTitle')"
      :description="t('admin.tenants.suspendWarning')"
      :submit-label="t('admin.tenants.suspend')"
      destructive
    >
      <UFormField
        v-bind="suspendForm.field('reason')"
        :label="t('admin.reason')"
        :hint="t('common.optional')"
        :help="t('admin.reasonHelp')"
      >
        <UInput v-model="suspendForm.values.reason" />
      </UFormField>
    </FormDialog>
  </PageShell>
</template>
