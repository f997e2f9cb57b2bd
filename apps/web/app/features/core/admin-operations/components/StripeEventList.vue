<script setup lang="ts">
import { useFormat } from '~/common/composables/use-format'
import {
  AdminTable,
  ListFrame,
  RowTitle,
  StatusBadge,
  useAdminPath,
} from '~/features/foundation/back-office'
import { useStripeEvents } from '../composables/use-operations'

const { t } = useI18n()
const format = useFormat()
const adminPath = useAdminPath()
const { list, replay } = useStripeEvents()

const columns = computed(() => [
  { key: 'event', label: t('admin.events.event') },
  { key: 'customer', label: t('admin.tenants.customer'), wide: true },
  { key: 'date', label: t('admin.fields.date'), sort: 'received_at', wide: true },
  { key: 'outcome', label: t('admin.events.outcome') },
])
</script>

<template>
  <ListFrame
    v-slot="table"
    :list
    icon="i-lucide-webhook"
    :empty="t('admin.events.empty')"
    :description="t('admin.events.emptyHint')"
  >
    <AdminTable v-bind="table" :columns :label="t('admin.events.title')">
      <template #event="{ row }">
        <RowTitle :title="row.type" :detail="row.id" />
        <p class="text-xs text-muted md:hidden">{{ format.dateTime(row.receivedAt) }}</p>
        <p v-if="row.error" class="text-xs wrap-anywhere text-error">{{ row.error }}</p>
      </template>
      <template #customer="{ row: { stripeCustomerId: id } }">
        <NuxtLink
          v-if="id"
          :to="adminPath(`/tenants?search=${id}`)"
          class="wrap-anywhere hover:underline"
          >{{ id }}</NuxtLink
        >
      </template>
      <template #date="{ row }">{{ format.dateTime(row.receivedAt) }}</template>
      <template #outcome="{ row }">
        <StatusBadge :status="row.outcome" :label="t(`admin.events.outcomes.${row.outcome}`)" />
      </template>
      <template #actions="{ row }">
        <UButton
          v-if="row.stripeCustomerId"
          icon="i-lucide-rotate-cw"
          color="neutral"
          variant="ghost"
          :title="t('admin.events.replay', { id: row.id })"
          :aria-label="t('admin.events.replay', { id: row.id })"
          @click="replay.run(row.id)"
        />
      </template>
    </AdminTable>
  </ListFrame>
</template>
