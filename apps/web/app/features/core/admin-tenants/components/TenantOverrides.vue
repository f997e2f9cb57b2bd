<script setup lang="ts">
import type { AdminTenantDetails, EntitlementOverride } from '@repo/contracts'
import DayInput from '~/common/components/DayInput.vue'
import FormDialog from '~/common/components/FormDialog.vue'
import IntegerInput from '~/common/components/IntegerInput.vue'
import ItemRow from '~/common/components/ItemRow.vue'
import { useFormat } from '~/common/composables/use-format'
import { TitledSection, useStaff } from '~/features/foundation/back-office'
import { useOverrides } from '../composables/use-overrides'

const { tenant, refresh } = defineProps<{
  tenant: AdminTenantDetails
  refresh: () => Promise<void>
}>()

const { t } = useI18n()
const format = useFormat()
const { can } = useStaff()
const { form, isOpen, codes, end } = useOverrides(tenant.id, refresh)
const listId = useId()

const titleOf = ({ code, value }: EntitlementOverride) =>
  `${code} · ${value === null ? t('admin.overrides.noLimit') : format.number(value)}`
const detailsOf = ({ reason, expiresAt }: EntitlementOverride) =>
  expiresAt ? [reason, t('admin.overrides.until', { date: format.dateTime(expiresAt) })] : [reason]
</script>

<template>
  <TitledSection :title="t('admin.overrides.title')">
    <template v-if="can('tenants.override')" #actions>
      <UButton
        icon="i-lucide-plus"
        color="neutral"
        variant="outline"
        :label="t('admin.overrides.add')"
        @click="isOpen = true"
      />
    </template>
    <div
      v-if="tenant.overrides.length"
      class="divide-y divide-default rounded-lg border border-default"
    >
      <ItemRow
        v-for="one in tenant.overrides"
        :key="one.code"
        icon="i-lucide-handshake"
        :title="titleOf(one)"
        :details="detailsOf(one)"
      >
        <UButton
          v-if="can('tenants.override')"
          color="neutral"
          variant="outline"
          :label="t('admin.overrides.end')"
          :aria-label="`${t('admin.overrides.end')}: ${one.code}`"
          @click="end.run(one.code)"
        />
      </ItemRow>
    </div>
    <p v-else class="text-sm text-muted">{{ t('admin.overrides.none') }}</p>

    <FormDialog
      v-model:open="isOpen"
      :form
      :title="t('admin.overrides.add')"
      :description="t('admin.overrides.hint')"
      :submit-label="t('common.save')"
    >
      <UFormField v-bind="form.field('code')" :label="t('admin.overrides.code')">
        <UInput v-model="form.values.code" :list="listId" />
        <datalist :id="listId"><option v-for="value in codes" :key="value" :value /></datalist>
      </UFormField>
      <UFormField
        v-bind="form.field('value')"
        :label="t('admin.overrides.value')"
        :help="t('admin.overrides.valueHelp')"
      >
        <IntegerInput v-model="form.values.value" />
      </UFormField>
      <UFormField
        v-bind="form.field('expiresAt')"
        :label="t('admin.overrides.expires')"
        :hint="t('common.optional')"
      >
        <DayInput v-model="form.values.expiresAt" />
      </UFormField>
      <UFormField
        v-bind="form.field('reason')"
        :label="t('admin.reason')"
        :help="t('admin.reasonHelp')"
      >
        <UInput v-model="form.values.reason" />
      </UFormField>
    </FormDialog>
  </TitledSection>
</template>
