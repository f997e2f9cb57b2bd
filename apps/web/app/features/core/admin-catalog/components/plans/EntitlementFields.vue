<script setup lang="ts">
import { entitlement, type AdminFeature } from '@repo/contracts'
import type { FieldProps } from '~/common/composables/use-form'
import { TitledSection } from '~/features/foundation/back-office'
import { COUNT } from '../../composables/use-amounts'
import type { PlanValues } from '../../composables/use-plan-values'
import AddableRows from './AddableRows.vue'
import AmountField from './AmountField.vue'

const { features } = defineProps<{
  field: FieldProps<'entitlements'>
  features: AdminFeature[]
}>()
const grants = defineModel<PlanValues['entitlements']>({ required: true })

const { t } = useI18n()

const types = computed(() =>
  entitlement.shape.type.options.map((value) => ({ value, label: t(`admin.grantTypes.${value}`) })),
)
const ungranted = computed(() =>
  features
    .filter(({ id }) => !grants.value.some(({ featureId }) => featureId === id))
    .map(({ id, name, isActive }) => ({
      value: id,
      label: isActive ? name : t('admin.inactiveNamed', { name }),
    })),
)

function add(featureId: string) {
  const name = features.find(({ id }) => id === featureId)?.name ?? ''
  grants.value = [...grants.value, { featureId, name, type: 'boolean', value: '' }]
}
</script>

<template>
  <TitledSection :title="t('admin.grants.title')" :description="t('admin.grants.description')">
    <AddableRows
      :add-label="t('admin.grants.add')"
      :options="ungranted"
      :error="field('entitlements').error"
      @add="add"
    >
      <div
        v-for="(grant, index) in grants"
        :key="grant.featureId"
        role="group"
        :aria-label="grant.name"
        class="flex items-start gap-2"
      >
        <div class="grid min-w-0 flex-1 grid-cols-1 gap-x-4 gap-y-2 sm:grid-cols-2">
          <UFormField
            :label="grant.name"
            :error="
              field(`entitlements.${index}.featureId`).error ??
              field(`entitlements.${index}.type`).error
            "
            class="wrap-anywhere"
          >
            <USelect v-model="grant.type" :items="types" class="w-full" />
          </UFormField>
          <AmountField
            v-if="grant.type === 'quota'"
            v-model="grant.value"
            v-bind="field(`entitlements.${index}.value`)"
            :label="t('admin.grants.limit')"
            :unit="COUNT"
          />
        </div>
        <UButton
          icon="i-lucide-x"
          color="neutral"
          variant="ghost"
          class="mt-6"
          :aria-label="t('admin.removeNamed', { name: grant.name })"
          @click="grants = grants.toSpliced(index, 1)"
        />
      </div>
    </AddableRows>
  </TitledSection>
</template>
