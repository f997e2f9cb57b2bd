<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import { useUnsavedChanges } from '~/common/composables/use-unsaved-changes'
import { TitledSection } from '~/features/foundation/back-office'
import { useDuplicatePlan } from '../../composables/use-duplicate-plan'
import type { PlanContext } from '../../composables/use-plan-context'
import { usePlanForm } from '../../composables/use-plan-form'
import DescribedSettings from '../DescribedSettings.vue'
import DescribedTexts from '../DescribedTexts.vue'
import EntitlementFields from './EntitlementFields.vue'
import PlanTermsFields from './PlanTermsFields.vue'
import PriceFields from './PriceFields.vue'
import StripePrices from './StripePrices.vue'

const { context } = defineProps<{ context: PlanContext }>()

const { t } = useI18n()
const { form, saved, addSavedPrice } = usePlanForm(context)
const { run: duplicate, pending: isDuplicating } = useDuplicatePlan()

useUnsavedChanges(() => form.isDirty)
</script>

<template>
  <div class="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_22rem]">
    <AppForm :form :submit-label="t('common.save')">
      <TitledSection :title="t('admin.plans.details')">
        <DescribedTexts v-model="form.values" :field="form.field" />
        <PlanTermsFields
          v-model="form.values"
          :field="form.field"
          :products="context.products"
          :features="context.features"
        />
        <DescribedSettings v-model="form.values" :field="form.field" />
      </TitledSection>
      <EntitlementFields
        v-model="form.values.entitlements"
        :field="form.field"
        :features="context.features"
      />
      <PriceFields
        v-model="form.values.prices"
        :field="form.field"
        :currencies="context.currencies"
      />
      <template #cancel>
        <UButton
          v-if="saved"
          icon="i-lucide-copy"
          color="neutral"
          variant="outline"
          size="lg"
          :label="t('admin.plans.duplicate')"
          :disabled="form.isDirty"
          :loading="isDuplicating"
          @click="duplicate(saved.id)"
        />
      </template>
    </AppForm>

    <TitledSection
      :title="t('admin.stripe.title')"
      :description="t('admin.stripe.description')"
      class="xl:sticky xl:top-0"
    >
      <StripePrices
        v-if="saved && context.plan"
        :plan="saved"
        :currencies="context.currencies"
        :is-locked="form.isDirty"
        @imported="addSavedPrice"
      />
      <p v-else class="text-sm">{{ t('admin.stripe.saveFirst') }}</p>
    </TitledSection>
  </div>
</template>
