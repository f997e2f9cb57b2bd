<script setup lang="ts">
import type { Currency, PriceStatus } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import { useFormat } from '~/common/composables/use-format'
import { useStripePriceActions } from '../../composables/use-stripe-prices'
import StripeIdDialog from './StripeIdDialog.vue'

const { planId, price, refresh } = defineProps<{
  planId: string
  price: PriceStatus
  currency?: Currency
  isLocked: boolean
  refresh: () => Promise<void>
}>()

const { t, locale } = useI18n()
const format = useFormat()
const actions = useStripePriceActions(planId, price.id, refresh)
const isLinking = ref(false)

// A free price never goes through Checkout, so it needs no link.
const isFree = computed(() => price.priceCents === 0 && price.status === 'missing')
const state = computed(() => (isFree.value ? 'free' : price.status))
const isBroken = computed(() => !['free', 'linked', 'error'].includes(state.value))
const differences = computed(() =>
  new Intl.ListFormat(locale.value).format(
    price.differences.map((what) => t(`admin.stripe.differences.${what}`)),
  ),
)
</script>

<template>
  <li class="space-y-2 py-4 text-sm">
    <div role="status" class="flex flex-wrap items-center justify-between gap-2">
      <p class="font-medium text-highlighted">
        {{ price.currency }} ·
        {{ format.money(price.priceCents, currency ?? { code: price.currency }) }}
      </p>
      <UBadge
        :label="t(`admin.stripe.status.${state}`)"
        :color="isBroken ? 'warning' : state === 'linked' ? 'success' : 'neutral'"
        variant="subtle"
      />
    </div>
    <p v-if="price.stripePriceId" class="font-mono text-xs wrap-anywhere text-muted">
      {{ price.stripePriceId }}
    </p>
    <p v-if="state === 'mismatch'">{{ t('admin.stripe.differs', { differences }) }}</p>
    <p v-if="state === 'error'">{{ t('admin.stripe.unknown') }}</p>
    <p v-if="isBroken" class="text-muted">{{ t('admin.stripe.notForSale') }}</p>
    <ErrorAlert v-if="actions.create.error" :message="actions.create.error.message" />

    <div v-if="!isFree" class="flex flex-wrap gap-2">
      <UButton
        v-if="state === 'error'"
        size="sm"
        :label="t('common.retry')"
        :loading="actions.recheck.pending"
        @click="actions.recheck.run()"
      />
      <template v-if="isBroken">
        <UButton
          size="sm"
          :label="t('admin.stripe.create')"
          :disabled="isLocked"
          :loading="actions.create.pending"
          @click="actions.create.run()"
        />
        <UButton
          size="sm"
          color="neutral"
          variant="outline"
          :label="t('admin.stripe.link')"
          :disabled="isLocked"
          @click="isLinking = true"
        />
      </template>
      <ConfirmDialog
        v-if="price.stripePriceId"
        :title="t('admin.stripe.unlinkTitle')"
        :description="t('admin.stripe.unlinkWarning')"
        :confirm-label="t('admin.stripe.unlink')"
        :pending="actions.unlink.pending"
        :error="actions.unlink.error"
        @confirm="actions.unlink.run()"
      >
        <UButton
          size="sm"
          color="neutral"
          variant="outline"
          :label="t('admin.stripe.unlink')"
          :disabled="isLocked"
        />
      </ConfirmDialog>
    </div>
    <StripeIdDialog
      v-if="isLinking"
      :plan-id
      :price-id="price.id"
      @saved="refresh()"
      @close="isLinking = false"
    />
  </li>
</template>
