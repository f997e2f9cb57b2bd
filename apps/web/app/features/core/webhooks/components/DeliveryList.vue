<script setup lang="ts">
import type { WebhookEndpoint } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import PagedList from '~/common/components/PagedList.vue'
import { useFormat } from '~/common/composables/use-format'
import { useDeliveries } from '../composables/use-deliveries'

const { endpoint } = defineProps<{ endpoint: WebhookEndpoint }>()

const { t } = useI18n()
const format = useFormat()
const { deliveries, page, error, refresh, send, pending } = useDeliveries(endpoint.id)

const colors = { pending: 'warning', succeeded: 'success', failed: 'error' } as const
</script>

<template>
  <section class="space-y-4 pt-2">
    <div class="flex flex-wrap items-center justify-between gap-3">
      <h2 class="text-lg font-semibold text-highlighted">{{ t('webhooks.deliveries') }}</h2>
      <UButton
        icon="i-lucide-send"
        :label="t('webhooks.test')"
        :disabled="!endpoint.isActive"
        :loading="pending"
        @click="send()"
      />
    </div>
    <AsyncContent v-slot="{ data }" :data="deliveries" :error @retry="refresh()">
      <PagedList v-model:page="page" :list="data">
        <template #default="{ item }">
          <details class="group">
            <summary
              class="flex cursor-pointer flex-wrap items-center gap-x-3 gap-y-1 p-4 text-sm -outline-offset-2 outline-primary"
            >
              <UIcon name="i-lucide-chevron-right" class="size-4 text-muted group-open:rotate-90" />
              <span class="me-auto font-mono wrap-anywhere text-highlighted">{{ item.type }}</span>
              <span class="text-muted">{{ format.dateTime(item.createdAt) }}</span>
              <UBadge
                :color="colors[item.status]"
                variant="subtle"
                :label="t(`webhooks.status.${item.status}`)"
              />
            </summary>
            <div class="space-y-3 px-4 pb-4 text-sm">
              <div v-for="(attempt, index) in item.attempts" :key="index" class="space-y-1">
                <p>
                  {{ format.dateTime(attempt.attemptedAt) }} ·
                  <span class="font-medium text-highlighted">{{
                    attempt.error ? t(`webhooks.errors.${attempt.error}`) : attempt.responseStatus
                  }}</span>
                  · {{ t('webhooks.duration', { ms: format.number(attempt.durationMs) }) }}
                </p>
                <p
                  v-if="attempt.responseBody"
                  dir="ltr"
                  class="rounded-md bg-elevated p-2 font-mono wrap-anywhere whitespace-pre-wrap"
                >
                  {{ attempt.responseBody }}
                </p>
              </div>
              <p v-if="item.nextAttemptAt" class="text-muted">
                {{ t('webhooks.next', { date: format.dateTime(item.nextAttemptAt) }) }}
              </p>
              <UButton
                color="neutral"
                variant="outline"
                :label="t('webhooks.resend')"
                :disabled="!endpoint.isActive || pending"
                @click="send(item.id)"
              />
            </div>
          </details>
        </template>
        <template #empty>
          <EmptyState
            icon="i-lucide-send"
            :title="t('webhooks.noDeliveries')"
            :description="t('webhooks.kept')"
          />
        </template>
      </PagedList>
    </AsyncContent>
  </section>
</template>
