<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import {
  AdminTable,
  ListFrame,
  RowTitle,
  StatusBadge,
  useAdminPath,
} from '~/features/foundation/back-office'
import { useTenants } from '../composables/use-tenants'

const { t } = useI18n()
const format = useFormat()
const adminPath = useAdminPath()
const list = useTenants()

const columns = computed(() => [
  { key: 'name', label: t('admin.fields.name'), sort: 'name' },
  { key: 'plan', label: t('billing.subscription') },
  { key: 'members', label: t('team.members'), wide: true },
  { key: 'created', label: t('admin.fields.created'), sort: 'created_at', wide: true },
])
</script>

<template>
  <PageShell :title="t('admin.tenants.title')">
    <ListFrame
      v-slot="table"
      :list
      icon="i-lucide-building-2"
      :empty="t('admin.tenants.empty')"
      :description="t('admin.tenants.emptyHint')"
    >
      <AdminTable v-bind="table" :columns :label="t('admin.tenants.title')">
        <template #name="{ row }">
          <RowTitle
            :title="row.name"
            :detail="row.owner.email"
            :to="adminPath(`/tenants/${row.id}`)"
          >
            <StatusBadge
              v-if="row.status !== 'active'"
              :status="row.status"
              :label="t(`admin.tenants.status.${row.status}`)"
            />
          </RowTitle>
        </template>
        <template #plan="{ row: { subscription } }">
          <p v-if="subscription" class="flex flex-wrap items-center gap-x-2 gap-y-1">
            {{ subscription.planName }}
            <StatusBadge
              :status="subscription.status"
              :label="t(`billing.status.${subscription.status}`)"
            />
          </p>
          <span v-else class="text-muted">{{ t('admin.tenants.noPlan') }}</span>
        </template>
        <template #members="{ row }">{{ format.number(row.membersCount) }}</template>
        <template #created="{ row }">{{ format.date(row.createdAt) }}</template>
      </AdminTable>
    </ListFrame>
  </PageShell>
</template>
