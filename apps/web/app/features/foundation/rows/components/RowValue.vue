<script setup lang="ts" generic="Row">
import { minorUnitsOf, type MoneyValue, type StoredFile } from '@repo/contracts'
import InitialsAvatar from '~/common/components/InitialsAvatar.vue'
import PersonName from '~/common/components/PersonName.vue'
import { useFormat } from '~/common/composables/use-format'
import { FileList } from '~/features/foundation/files'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { isEmpty, linkedIn, type RowColumn } from '../column'

const { row, column } = defineProps<{ row: Row; column: RowColumn<Row> }>()

const { t } = useI18n()
const format = useFormat()
const { tenantPath } = useCurrentTenant()

const value = computed<unknown>(() => row[column.field])
const files = computed(() => linkedIn(value.value) as StoredFile[])
const person = computed(() => value.value as { name: string } | null)

const text = computed(() => {
  const shown = value.value
  if (shown instanceof Date)
    return column.type === 'date' ? format.day(shown) : format.dateTime(shown)
  if (typeof shown === 'number') return format.number(shown)
  if (typeof shown === 'boolean') return shown ? t('common.yes') : t('common.no')
  if (column.type === 'money') {
    const { amountCents, currency: code } = shown as MoneyValue
    return format.money(amountCents, { code, minorUnits: minorUnitsOf(code) })
  }
  return column.options?.find((option) => option.value === shown)?.label ?? String(shown)
})
const href = computed(() => (column.type === 'email' ? `mailto:${text.value}` : text.value))
</script>

<template>
  <PersonName v-if="column.type === 'author'" :person />
  <span v-else-if="isEmpty(value)" class="text-muted">–</span>
  <FileList v-else-if="column.type === 'files'" :files />
  <span
    v-else-if="column.type === 'member' && person"
    class="inline-flex items-center gap-1.5 align-top"
  >
    <InitialsAvatar :name="person.name" size="2xs" />{{ person.name }}
  </span>
  <span v-else-if="column.page" class="inline-flex flex-wrap gap-x-3 gap-y-1">
    <NuxtLink
      v-for="{ id, title } in linkedIn(value)"
      :key="id"
      :to="tenantPath(`${column.page}/${id}`)"
      class="text-primary underline"
      >{{ title || '–' }}</NuxtLink
    >
  </span>
  <UBadge v-else-if="column.type === 'enum'" color="neutral" variant="subtle" :label="text" />
  <a
    v-else-if="column.type === 'email' || (column.type === 'url' && /^https?:/i.test(href))"
    :href
    rel="noopener noreferrer nofollow"
    class="text-primary underline"
    >{{ text }}</a
  >
  <span
    v-else
    dir="auto"
    :class="{ 'block leading-7 whitespace-pre-wrap': column.type === 'text' }"
    >{{ text }}</span
  >
</template>
