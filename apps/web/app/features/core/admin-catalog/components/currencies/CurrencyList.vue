<script setup lang="ts">
import type { AdminCurrency } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import PageShell from '~/common/components/PageShell.vue'
import SearchInput from '~/common/components/SearchInput.vue'
import { AdminTable } from '~/features/foundation/back-office'
import { useCurrencies } from '../../composables/use-currencies'
import { useCurrencyNames } from '../../composables/use-currency-names'
import DeleteButton from '../DeleteButton.vue'
import EditButton from '../EditButton.vue'
import AddCurrenciesDialog from './AddCurrenciesDialog.vue'
import CurrencyDialog from './CurrencyDialog.vue'

const { t } = useI18n()
const { nameOf } = useCurrencyNames()
const { currencies, search, error, refresh, setActive, remove } = useCurrencies()
const isAdding = ref(false)
const edited = shallowRef<AdminCurrency>()

const columns = computed(() => [
  { key: 'currency', label: t('pricing.currency') },
  { key: 'name', label: t('admin.fields.name'), wide: true },
  { key: 'symbol', label: t('admin.currencies.symbol'), wide: true },
  { key: 'minorUnits', label: t('admin.currencies.minorUnits'), wide: true },
  { key: 'active', label: t('admin.active') },
])
</script>

<template>
  <PageShell :title="t('admin.currencies.title')">
    <template #actions>
      <UButton icon="i-lucide-plus" :label="t('admin.add')" @click="isAdding = true" />
    </template>
    <SearchInput v-model="search" :label="t('admin.list.search')" />
    <AsyncContent v-slot="{ data }" :data="currencies" :error @retry="refresh()">
      <AdminTable
        v-if="data.length"
        :rows="data"
        :row-key="({ code }) => code"
        :columns
        :label="t('admin.currencies.title')"
      >
        <template #currency="{ row }">
          <p class="font-medium text-highlighted">{{ row.code }}</p>
          <p class="text-xs wrap-anywhere text-muted">{{ nameOf(row) }}</p>
        </template>
        <template #name="{ row }">{{ row.name }}</template>
        <template #symbol="{ row }">{{ row.symbol }}</template>
        <template #minorUnits="{ row }">{{ row.minorUnits }}</template>
        <template #active="{ row }">
          <USwitch
            :model-value="row.isActive"
            :aria-label="t('admin.currencies.offer', { code: row.code })"
            @update:model-value="setActive(row, $event)"
          />
        </template>
        <template #actions="{ row }">
          <EditButton :name="row.code" @click="edited = row" />
          <DeleteButton :name="row.code" :remove="() => remove(row.code)" @deleted="refresh()" />
        </template>
      </AdminTable>
      <EmptyState
        v-else
        role="status"
        icon="i-lucide-coins"
        :title="search ? t('common.noResults') : t('admin.currencies.empty')"
      />
    </AsyncContent>
    <AddCurrenciesDialog v-if="isAdding" @saved="refresh()" @close="isAdding = false" />
    <CurrencyDialog
      v-if="edited"
      :currency="edited"
      @saved="refresh()"
      @close="edited = undefined"
    />
  </PageShell>
</template>
