<script setup lang="ts">
import type { Plan } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import { useChangePlan } from '../composables/use-change-plan'
import ChangeCost from './ChangeCost.vue'
import PendingCancellation from './PendingCancellation.vue'
import PortalButton from './PortalButton.vue'

const { plan, endsAt } = defineProps<{ plan: Plan; isTrial: boolean; endsAt?: Date | null }>()

const { t } = useI18n()
const open = ref(false)
const { preview, previewError, loadPreview, confirm, pending, error, hasExpired, isDeclined } =
  useChangePlan(plan.id, () => (open.value = false))

// Resuming may change the cost.
watch([open, () => !!endsAt], ([isOpen]) => isOpen && loadPreview())
</script>

<template>
  <UModal
    v-model:open="open"
    :title="t('billing.change.title', { plan: plan.name })"
    :description="t('billing.change.description')"
    :close="false"
    :dismissible="!pending"
  >
    <slot />
    <template #body>
      <div class="space-y-4">
        <AsyncContent
          v-slot="{ data }"
          :data="preview"
          :error="previewError"
          @retry="loadPreview()"
        >
          <ChangeCost :preview="data" :is-trial />
        </AsyncContent>
        <PendingCancellation v-if="endsAt" :ends-at />
        <ErrorAlert
          v-if="error"
          :message="hasExpired ? t('billing.change.expired') : error.message"
        />
        <PortalButton v-if="isDeclined" :label="t('billing.updateCard')" />
        <div class="flex justify-end gap-2">
          <UButton
            color="neutral"
            variant="outline"
            size="lg"
            :label="t('common.cancel')"
            :disabled="pending"
            @click="open = false"
          />
          <UButton
            size="lg"
            :label="preview?.amountCents ? t('billing.change.pay') : t('billing.change.confirm')"
            :disabled="!preview"
            :loading="pending"
            @click="confirm"
          />
        </div>
      </div>
    </template>
  </UModal>
</template>
