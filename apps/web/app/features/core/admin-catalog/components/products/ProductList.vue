<script setup lang="ts">
import type { AdminProduct } from '@repo/contracts'
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import { AdminTable, ListFrame } from '~/features/foundation/back-office'
import { useProducts } from '../../composables/use-products'
import ActiveBadge from '../ActiveBadge.vue'
import DeleteButton from '../DeleteButton.vue'
import EditButton from '../EditButton.vue'
import RowName from '../RowName.vue'
import ProductDialog from './ProductDialog.vue'

const { t } = useI18n()
const format = useFormat()
const { list, remove } = useProducts()
const dialog = shallowRef<{ product?: AdminProduct }>()

const columns = computed(() => [
  { key: 'name', label: t('admin.fields.name'), sort: 'name' },
  { key: 'plans', label: t('admin.plans.title'), wide: true },
  { key: 'created', label: t('admin.fields.created'), sort: 'created_at', wide: true },
  { key: 'status', label: t('admin.fields.status') },
])
</script>

<template>
  <PageShell :title="t('admin.products.title')">
    <template #actions>
      <UButton icon="i-lucide-plus" :label="t('admin.create')" @click="dialog = {}" />
    </template>
    <ListFrame
      v-slot="table"
      :list
      icon="i-lucide-package"
      :empty="t('admin.products.empty')"
      :description="t('admin.products.description')"
    >
      <AdminTable v-bind="table" :columns :label="t('admin.products.title')">
        <template #name="{ row }">
          <RowName :row :detail="row.slug" @open="dialog = { product: row }" />
        </template>
        <template #plans="{ row }">{{ row.plansCount }}</template>
        <template #created="{ row }">{{ format.date(row.createdAt) }}</template>
        <template #status="{ row }"><ActiveBadge :is-active="row.isActive" /></template>
        <template #actions="{ row }">
          <EditButton :name="row.name" @click="dialog = { product: row }" />
          <DeleteButton :name="row.name" :remove="() => remove(row.id)" @deleted="list.refresh()" />
        </template>
      </AdminTable>
    </ListFrame>
    <ProductDialog
      v-if="dialog"
      v-bind="dialog"
      @saved="list.refresh()"
      @close="dialog = undefined"
    />
  </PageShell>
</template>
