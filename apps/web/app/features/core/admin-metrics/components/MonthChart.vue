<script setup lang="ts">
import { useFormat } from '~/common/composables/use-format'

const { months, series } = defineProps<{
  label: string
  /** Such as `2030-01`. */
  months: string[]
  /** `color` is a class, and there is a value for each month. */
  series: { label: string; color: string; values: number[] }[]
  word: (value: number) => string
}>()

const { t } = useI18n()
const format = useFormat()

const peak = computed(() => Math.max(0, ...series.flatMap(({ values }) => values)))
const columns = computed(() =>
  months.map((month, index) => ({
    date: new Date(month),
    bars: series.map(({ values, ...bar }) => ({ ...bar, value: values[index] ?? 0 })),
  })),
)
</script>

<template>
  <div class="text-xs text-muted">
    <div aria-hidden="true">
      <p class="border-b border-dashed border-default pb-0.5 tabular-nums">{{ word(peak) }}</p>
      <div class="flex">
        <div v-for="{ date, bars } in columns" :key="date.getTime()" class="group min-w-0 flex-1">
          <div
            class="flex h-40 items-end justify-center gap-px border-b border-accented px-0.5 group-hover:bg-muted sm:px-1"
          >
            <div
              v-for="bar in bars"
              :key="bar.label"
              class="max-w-8 flex-1 rounded-t-xs"
              :class="[bar.color, { 'min-h-0.5': bar.value > 0 }]"
              :style="{ height: `${(Math.max(bar.value, 0) / (peak || 1)) * 100}%` }"
              :title="`${format.month(date, 'numeric')} · ${bar.label} · ${word(bar.value)}`"
            />
          </div>
          <p class="mt-1.5 flex justify-center whitespace-nowrap max-sm:group-odd:invisible">
            {{ format.month(date) }}
          </p>
        </div>
      </div>
      <p v-if="series.length > 1" class="mt-3 flex flex-wrap gap-x-4 gap-y-1">
        <span v-for="one in series" :key="one.label" class="flex items-center gap-1.5">
          <span class="size-2.5 rounded-xs" :class="one.color" />{{ one.label }}
        </span>
      </p>
    </div>
    <details class="mt-3">
      <summary class="w-fit cursor-pointer py-1">{{ t('admin.overview.asTable') }}</summary>
      <table class="mt-2 w-full tabular-nums" :aria-label="label">
        <thead class="text-highlighted">
          <tr>
            <th scope="col" class="text-start font-medium">{{ t('admin.overview.month') }}</th>
            <th v-for="one in series" :key="one.label" scope="col" class="text-end font-medium">
              {{ one.label }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ date, bars } in columns"
            :key="date.getTime()"
            class="border-t border-default"
          >
            <th scope="row" class="py-1 text-start font-normal">
              {{ format.month(date, 'numeric') }}
            </th>
            <td v-for="bar in bars" :key="bar.label" class="text-end">{{ word(bar.value) }}</td>
          </tr>
        </tbody>
      </table>
    </details>
  </div>
</template>
