<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import { usePlanWording } from '~/features/core/catalog'
import { AdminTable, ListFrame, useAdminPath } from '~/features/foundation/back-office'
import { useDuplicatePlan } from '../../composables/use-duplicate-plan'
import { usePlans } from '../../composables/use-plans'
import ActiveBadge from '../ActiveBadge.vue'
import DeleteButton from '../DeleteButton.vue'
import RowName from '../RowName.vue'

const { t } = useI18n()
const format = useFormat()
const wording = usePlanWording()
const adminPath = useAdminPath()
const duplicate = useDuplicatePlan()
const { list, remove } = usePlans()

const columns = computed(() => [
  { key: 'name', label: t('admin.fields.name'), sort: 'name' },
  { key: 'product', label: t('admin.plans.product'), wide: true },
  { key: 'prices', label: t('admin.prices.title'), wide: true },
  { key: 'order', label: t('admin.plans.sortOrder'), sort: 'sort_order', wide: true },
  { key: 'created', label: t('admin.fields.created'), sort: 'created_at', wide: true },
  { key: 'status', label: t('admin.fields.status') },
])
</script>

<template>
  <PageShell :title="t('admin.plans.title')">
    <template #actions>
      <UButton icon="i-lucide-plus" :label="t('admin.create')" :to="adminPath('/plans/new')" />
    </template>
    <ListFrame
      v-slot="table"
      :list
      icon="i-lucide-tags"
      :empty="t('admin.plans.empty')"
      :description="t('admin.plans.description')"
    >
      <AdminTable v-bind="table" :columns :label="t('admin.plans.title')">
        <template #name="{ row }">
          <RowName :row :detail="row.slug" :to="adminPath(`/plans/${row.id}`)" />
        </template>
        <template #product="{ row }">{{ row.product?.name }}</template>
        <template #prices="{ row }">
          <p>
            {{
              row.prices
                .map((price) => format.money(price.priceCents, price.currency))
                .join(' · ') || '—'
            }}
          </p>
          <p class="text-xs text-muted">{{ wording.basis(row) }}</p>
        </template>
        <template #order="{ row }">{{ row.sortOrder }}</template>
        <template #created="{ row }">{{ format.date(row.createdAt) }}</template>
        <template #status="{ row }"><ActiveBadge :is-active="row.isActive" /></template>
        <template #actions="{ row }">
          <UButton
            icon="i-lucide-copy"
            color="neutral"
            variant="ghost"
            :title="t('admin.plans.duplicate')"
            :aria-label="t('admin.plans.duplicateNamed', { name: row.name })"
            @click="duplicate.run(row.id)"
          />
          <DeleteButton :name="row.name" :remove="() => remove(row.id)" @deleted="list.refresh()" />
        </template>
      </AdminTable>
    </ListFrame>
  </PageShell>
</template>
