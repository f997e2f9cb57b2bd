<script setup lang="ts">
import { compareFeatures } from '../comparison'
import { usePlanChoice } from '../composables/use-plan-choice'
import { usePlanWording } from '../composables/use-plan-wording'

const { t } = useI18n()
const wording = usePlanWording()
const { offers } = usePlanChoice()
const headingId = useId()

const plans = computed(() => offers.value?.map(({ plan }) => plan) ?? [])
const rows = computed(() => compareFeatures(plans.value))
</script>

<template>
  <section v-if="plans.length > 1 && rows.length">
    <h2 :id="headingId" class="mb-6 text-center text-2xl font-semibold text-highlighted">
      {{ t('pricing.comparison.title') }}
    </h2>
    <div
      role="group"
      tabindex="0"
      :aria-labelledby="headingId"
      class="relative overflow-x-auto rounded-2xl border border-default outline-primary"
    >
      <table data-allow-mismatch="text" class="w-full text-center text-xs sm:text-sm">
        <thead>
          <tr class="bg-muted text-highlighted *:px-1.5 *:py-3 *:font-semibold sm:*:p-4">
            <th scope="col" class="sticky inset-s-0 bg-muted text-start max-sm:ps-3!">
              {{ t('pricing.comparison.feature') }}
            </th>
            <th v-for="plan in plans" :key="plan.id" scope="col">{{ plan.name }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="row in rows"
            :key="row.featureId"
            class="border-t border-default *:px-1.5 *:py-3 sm:*:p-4"
          >
            <th
              scope="row"
              class="sticky inset-s-0 z-1 bg-default text-start font-medium max-sm:ps-3!"
            >
              {{ row.name }}
            </th>
            <td v-for="(grant, column) in row.grants" :key="column" class="tabular-nums">
              <template v-if="grant?.value">{{
                wording.quota(grant.value, grant.feature, grant.plan)
              }}</template>
              <template v-else-if="grant?.isPerUse">{{ t('pricing.comparison.perUse') }}</template>
              <template v-else-if="grant">
                <UIcon
                  name="i-lucide-check"
                  class="inline-block size-4 align-middle text-primary"
                />
                <span class="sr-only">{{ t('pricing.comparison.included') }}</span>
              </template>
              <template v-else>
                <UIcon name="i-lucide-minus" class="inline-block size-4 align-middle text-dimmed" />
                <span class="sr-only">{{ t('pricing.comparison.notIncluded') }}</span>
              </template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>
