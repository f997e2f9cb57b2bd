<script setup lang="ts">
import type { AuditEntry } from '@repo/contracts'

const { entry } = defineProps<{
  entry: AuditEntry
  title: string
  /** The target's own page. */
  link?: string
  details: { name: string; label: string; value: string }[]
}>()
defineEmits<{ pick: [targetId: string] }>()

const { t } = useI18n()

/** What is gone, or never had a name, is known by the entry's details. */
const target = computed(() => {
  if (!entry.target) return undefined
  const { id, type, name } = entry.target
  const known = name ?? (type === 'user' ? t('audit.erased') : undefined)
  return { id, name: known ?? (['currency', 'stripe_event'].includes(type) ? id : undefined) }
})
</script>

<template>
  <p class="flex flex-wrap items-center gap-x-2 wrap-anywhere">
    <span class="font-medium text-highlighted">{{ title }}</span>
    <button
      v-if="target?.name"
      type="button"
      class="min-h-6 cursor-pointer text-start hover:underline"
      :title="t('audit.pickTarget')"
      @click="$emit('pick', target.id)"
    >
      {{ target.name }}
    </button>
    <UButton
      v-if="link"
      :to="link"
      icon="i-lucide-arrow-up-right"
      color="neutral"
      variant="ghost"
      size="xs"
      :aria-label="t('audit.open', { name: target?.name ?? title })"
    />
  </p>
  <dl v-if="details.length" class="flex max-w-md flex-wrap gap-x-3 text-xs wrap-anywhere">
    <div v-for="{ name, label, value } in details" :key="name">
      <dt class="me-1 inline text-muted">{{ label }}</dt>
      <dd class="inline">{{ value }}</dd>
    </div>
  </dl>
</template>
