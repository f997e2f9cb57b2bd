<script setup lang="ts">
import type { AdminFeature } from '@repo/contracts'
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import { AdminTable, ListFrame } from '~/features/foundation/back-office'
import { useFeatures } from '../../composables/use-features'
import ActiveBadge from '../ActiveBadge.vue'
import DeleteButton from '../DeleteButton.vue'
import EditButton from '../EditButton.vue'
import RowName from '../RowName.vue'
import FeatureDialog from './FeatureDialog.vue'

const { t } = useI18n()
const format = useFormat()
const { list, remove } = useFeatures()
const dialog = shallowRef<{ feature?: AdminFeature }>()

const columns = computed(() => [
  { key: 'name', label: t('admin.fields.name'), sort: 'name' },
  { key: 'code', label: t('admin.fields.code'), sort: 'code', wide: true },
  { key: 'created', label: t('admin.fields.created'), sort: 'created_at', wide: true },
  { key: 'status', label: t('admin.fields.status') },
])
</script>

<template>
  <PageShell :title="t('admin.features.title')">
    <template #actions>
      <UButton icon="i-lucide-plus" :label="t('admin.create')" @click="dialog = {}" />
    </template>
    <ListFrame
      v-slot="table"
      :list
      icon="i-lucide-list-checks"
      :empty="t('admin.features.empty')"
      :description="t('admin.features.description')"
    >
      <AdminTable v-bind="table" :columns :label="t('admin.features.title')">
        <template #name="{ row }">
          <RowName
            :row
            :detail="row.isSystem ? t('admin.features.system') : undefined"
            @open="dialog = { feature: row }"
          />
        </template>
        <template #code="{ row }"
          ><code class="wrap-anywhere">{{ row.code }}</code></template
        >
        <template #created="{ row }">{{ format.date(row.createdAt) }}</template>
        <template #status="{ row }"><ActiveBadge :is-active="row.isActive" /></template>
        <template #actions="{ row }">
          <EditButton :name="row.name" @click="dialog = { feature: row }" />
          <DeleteButton
            v-if="!row.isSystem"
            :name="row.name"
            :remove="() => remove(row.id)"
            @deleted="list.refresh()"
          />
        </template>
      </AdminTable>
    </ListFrame>
    <FeatureDialog
      v-if="dialog"
      v-bind="dialog"
      @saved="list.refresh()"
      @close="dialog = undefined"
    />
  </PageShell>
</template>
