<script setup lang="ts">
import { useFormat } from '~/common/composables/use-format'
import { useBillingWait } from '../composables/use-billing-wait'
import { useResumeSubscription } from '../composables/use-resume-subscription'

defineProps<{ endsAt: Date }>()

const { t } = useI18n()
const format = useFormat()
const { progress } = useBillingWait()
const { run: resume, pending } = useResumeSubscription()
</script>

<template>
  <UAlert
    color="warning"
    variant="subtle"
    icon="i-lucide-calendar-x"
    :description="t('billing.change.stillEnds', { date: format.date(endsAt) })"
  >
    <template #actions>
      <UButton
        color="neutral"
        variant="outline"
        :label="t('billing.resume')"
        :loading="pending || progress === 'waiting'"
        @click="resume()"
      />
    </template>
  </UAlert>
</template>
