<script setup lang="ts" generic="Row extends BaseRow">
import type { Permission } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { linkedIn, type RowColumn } from '../column'
import type { RowDetail } from '../composables/use-row'
import { useRowTitle } from '../composables/use-row-title'
import type { BaseRow } from '../resource'
import DeleteRow from './DeleteRow.vue'
import RowFacts from './RowFacts.vue'

const { detail, columns } = defineProps<{
  title: string
  detail: RowDetail<Row>
  columns: RowColumn<Row>[]
}>()
defineSlots<{
  /** Beside the button that deletes it. */
  actions?(props: { row: Row }): unknown
  default?(props: { id: string; row: Row; can: (permission: Permission) => boolean }): unknown
}>()

const { t } = useI18n()
const format = useFormat()
const { tenantPath, can } = useCurrentTenant()
const { titleOf } = useRowTitle(columns)
const { resource, data, error, refresh } = detail

const above = computed(() => {
  const column = columns.find(({ type }) => type === 'parent')
  if (!column) return tenantPath(`/${resource.name}`)
  const [parent] = linkedIn(data.value?.[column.field])
  return tenantPath(parent && `${String(column.page)}/${parent.id}`)
})

// Coming from there, the way back keeps its search, sort and page.
const { history } = useRouter().options
const previous = ref('')
onMounted(() => (previous.value = typeof history.state.back === 'string' ? history.state.back : ''))
const back = computed(() =>
  previous.value.startsWith(`${above.value}?`) ? previous.value : above.value,
)
</script>

<template>
  <PageShell :title :back>
    <AsyncContent v-slot="{ data: row }" :data :error @retry="refresh()">
      <article class="space-y-5">
        <div class="flex flex-wrap items-start justify-between gap-4 border-b border-default pb-5">
          <div>
            <h2 class="text-2xl font-semibold tracking-tight wrap-anywhere text-highlighted">
              {{ titleOf(row) }}
            </h2>
            <p class="mt-1 text-sm text-muted">
              {{ t('rows.updated', { date: format.dateTime(row.updatedAt) }) }}
            </p>
          </div>
          <div class="flex flex-wrap gap-2">
            <slot name="actions" :row />
            <DeleteRow
              :resource
              :row
              :title="titleOf(row)"
              @deleted="navigateTo(above, { replace: true })"
            />
          </div>
        </div>
        <RowFacts :row :columns="columns.filter(({ isTitle }) => !isTitle)" />
      </article>
      <slot :id="row.id" :row :can />
    </AsyncContent>
  </PageShell>
</template>
