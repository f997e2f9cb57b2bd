<script setup lang="ts">
import { useFormat } from '~/common/composables/use-format'
import { useEntitlements } from '~/features/foundation/entitlements'

const { feature } = defineProps<{ feature: string; total: number }>()

const { t } = useI18n()
const format = useFormat()
const { find } = useEntitlements()
const room = computed(() => {
  const quota = find(feature)
  return Math.max(0, (quota?.limit ?? Infinity) - (quota?.used ?? 0))
})
</script>

<template>
  <UAlert
    v-if="total > room"
    role="alert"
    color="warning"
    variant="subtle"
    :title="t('rows.csv.overQuota', { room: format.number(room), total: format.number(total) })"
    :ui="{ title: 'text-highlighted' }"
  />
</template>
