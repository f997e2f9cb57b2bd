<script setup lang="ts">
import type { Subscription } from '@repo/contracts'
import { useBillingWait } from '../composables/use-billing-wait'
import { useResumeSubscription } from '../composables/use-resume-subscription'
import { useSubscription } from '../composables/use-subscription'
import CancelDialog from './CancelDialog.vue'
import PortalButton from './PortalButton.vue'

defineProps<{ subscription: Subscription }>()

const { t } = useI18n()
const { may, canCancel, canResume } = useSubscription()
const { progress, isChecking } = useBillingWait()
const { run: resume, pending: isResuming } = useResumeSubscription()
</script>

<template>
  <div class="relative flex flex-wrap items-center gap-2 border-t border-default p-5">
    <template v-if="may('openPortal')">
      <UButton
        v-if="canResume"
        :label="t('billing.resume')"
        :loading="isResuming"
        :disabled="progress === 'waiting'"
        @click="resume()"
      />
      <PortalButton :label="t('billing.portal')" />
      <CancelDialog v-if="canCancel" :subscription>
        <UButton
          color="neutral"
          variant="outline"
          :label="t('billing.cancel.open')"
          :disabled="progress === 'waiting'"
        />
      </CancelDialog>
    </template>
    <p v-else class="text-sm text-muted">{{ t('billing.askToChange') }}</p>
    <!-- It appears as the window gains focus, so it must not move what is being clicked. -->
    <p
      v-if="isChecking"
      class="absolute inset-e-4 top-0 flex -translate-y-1/2 items-center gap-1.5 bg-default px-2 text-xs text-muted"
    >
      <UIcon name="i-lucide-loader-circle" class="size-3.5 motion-safe:animate-spin" />
      {{ t('billing.checking') }}
    </p>
  </div>
</template>
