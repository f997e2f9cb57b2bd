<script setup lang="ts">
import { useFormat } from '../composables/use-format'

type Value = string | number | boolean | Date | null

const { facts, inline } = defineProps<{
  /** With `to`, the value is a link, except `inline`, where the whole row is one. */
  facts: { label: string; value: Value; to?: string | null; isBadge?: boolean }[]
  /** In a line, for a row of a list, and without the empty ones. */
  inline?: boolean
}>()

const { t } = useI18n()
const format = useFormat()
const shown = computed(() => facts.filter(({ value }) => !inline || value !== null))

function word(value: Value): string {
  if (value instanceof Date) return format.day(value)
  if (typeof value === 'number') return format.number(value)
  if (typeof value === 'boolean') return value ? t('common.yes') : t('common.no')
  return value ?? '–'
}
</script>

<template>
  <dl
    :class="
      inline
        ? 'flex flex-wrap gap-x-4 text-sm'
        : 'grid grid-cols-1 gap-4 min-[26rem]:grid-cols-2 sm:grid-cols-3'
    "
  >
    <div
      v-for="{ label, value, to, isBadge } in shown"
      :key="label"
      :class="{ 'flex min-w-0 gap-1.5': inline }"
    >
      <dt class="shrink-0 text-sm text-muted">{{ label }}</dt>
      <dd :class="inline ? 'truncate' : 'wrap-anywhere text-highlighted'">
        <UBadge v-if="isBadge" color="neutral" variant="subtle" :label="word(value)" />
        <NuxtLink v-else-if="to && !inline" :to class="text-primary underline">{{
          word(value)
        }}</NuxtLink>
        <template v-else>{{ word(value) }}</template>
      </dd>
    </div>
  </dl>
</template>
