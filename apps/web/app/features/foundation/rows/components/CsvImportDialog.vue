<script setup lang="ts" generic="Row extends BaseRow">
import type { CsvPreview } from '@repo/contracts'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import FormSelect from '~/common/components/FormSelect.vue'
import { useDoubleClickGuard } from '~/common/composables/use-double-click-guard'
import { useFormat } from '~/common/composables/use-format'
import type { RowColumn } from '../column'
import { useCsvImport } from '../composables/use-csv-import'
import type { RowList } from '../composables/use-row-list'
import type { BaseRow } from '../resource'
import CsvQuotaWarning from './CsvQuotaWarning.vue'

const { list, columns } = defineProps<{ list: RowList<Row>; columns: RowColumn<Row>[] }>()

const { t } = useI18n()
const format = useFormat()
const feature = list.resource.api.routes.csv?.import.feature
const open = ref(false)
const guard = useDoubleClickGuard(open)
// A stray click would discard the file and its columns.
const stayOpen = { onPointerDownOutside: (event: Event) => event.preventDefault() }
const { options, preview, failure, isReading, choose, map, read, run, pending } = useCsvImport(
  list,
  labelOf,
  () => (open.value = false),
)
watch(open, (isOpen) => isOpen && choose(undefined))

function labelOf({ field, part }: CsvPreview['fields'][number]): string {
  const label = columns.find((column) => column.field === field)?.label ?? field
  if (!part) return label
  return `${label} (${part === 'currency' ? t('rows.currency') : part.toUpperCase()})`
}

const targets = computed(() => [
  { value: null, label: t('rows.csv.skip') },
  ...(preview.value?.fields ?? []).map((field) => ({ value: field.name, label: labelOf(field) })),
])
const has = (...types: string[]) => columns.some(({ type }) => types.includes(type))
const detected = { value: null, label: t('rows.csv.detect') }
const dateOrders = [
  detected,
  { value: 'day_first' as const, label: '31/01/2030' },
  { value: 'month_first' as const, label: '01/31/2030' },
]
const decimalMarks = [
  detected,
  { value: 'point' as const, label: '1,234.50' },
  { value: 'comma' as const, label: '1.234,50' },
]
</script>

<template>
  <UModal
    v-model:open="open"
    :title="t('rows.csv.importTitle')"
    :description="t('rows.csv.importHint')"
    :close="false"
    :content="preview ? stayOpen : guard"
    :dismissible="!pending"
    :ui="{ content: 'max-w-2xl', body: 'space-y-5', footer: 'justify-end' }"
  >
    <UButton
      icon="i-lucide-upload"
      color="neutral"
      variant="outline"
      :label="t('rows.csv.import')"
      :ui="{ label: 'max-sm:sr-only' }"
    />
    <template #body>
      <UFormField :label="t('rows.csv.file')">
        <UInput
          type="file"
          accept=".csv,.tsv,.txt,text/csv"
          size="lg"
          @click="($event.target as HTMLInputElement).value = ''"
          @change="choose(($event.target as HTMLInputElement).files?.[0])"
        />
      </UFormField>
      <ErrorAlert v-if="failure" :message="failure" />
      <template v-if="preview">
        <UAlert
          v-if="preview.problems.length"
          role="alert"
          color="error"
          variant="subtle"
          :title="t('rows.csv.problems')"
        >
          <template #description>
            <p
              v-for="problem in preview.problems"
              :key="problem"
              class="wrap-anywhere text-highlighted"
            >
              {{ problem }}
            </p>
          </template>
        </UAlert>
        <CsvQuotaWarning v-if="feature" :feature :total="preview.total" />
        <ul class="divide-y divide-default rounded-lg border border-default">
          <li
            v-for="({ header, name, samples }, index) in preview.columns"
            :key="index"
            class="p-3"
          >
            <UFormField
              :label="header.trim() || t('rows.csv.column', { n: index + 1 })"
              :description="samples.filter(Boolean).join(' · ')"
              class="grid grid-cols-1 items-center gap-x-4 sm:grid-cols-2"
              :ui="{ description: 'truncate', label: 'wrap-anywhere' }"
            >
              <FormSelect
                :model-value="name"
                :options="targets"
                @update:model-value="map(index, $event)"
              />
            </UFormField>
          </li>
        </ul>
        <div class="grid grid-cols-2 gap-4 empty:hidden">
          <UFormField v-if="has('date', 'datetime')" :label="t('rows.csv.dates')">
            <FormSelect
              :model-value="options.dateOrder ?? null"
              :options="dateOrders"
              @update:model-value="read({ dateOrder: $event ?? undefined })"
            />
          </UFormField>
          <UFormField v-if="has('int', 'money')" :label="t('rows.csv.numbers')">
            <FormSelect
              :model-value="options.decimalMark ?? null"
              :options="decimalMarks"
              @update:model-value="read({ decimalMark: $event ?? undefined })"
            />
          </UFormField>
        </div>
      </template>
    </template>
    <template #footer>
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
        :label="
          preview
            ? t('rows.csv.importRows', { count: format.number(preview.total) }, preview.total)
            : t('rows.csv.import')
        "
        :disabled="!preview || preview.problems.length > 0"
        :loading="isReading || pending"
        @click="run()"
      />
    </template>
  </UModal>
</template>
