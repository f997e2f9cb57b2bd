<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import { AdminTable, ListFrame, useAdminPath } from '~/features/foundation/back-office'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useAuditLog } from '../composables/use-audit-log'
import AuditActor from './AuditActor.vue'
import AuditChange from './AuditChange.vue'

/** Without a tenant, it is the whole log, for a platform admin. */
const { tenantId } = defineProps<{ tenantId?: string }>()

const { t } = useI18n()
const format = useFormat()
const { tenantPath } = useCurrentTenant()
const adminPath = useAdminPath()
const { list, actionName, describe, csvUrl } = useAuditLog(tenantId)

const columns = computed(() => [
  { key: 'date', label: t('admin.fields.date'), sort: 'created_at', wide: true },
  { key: 'change', label: t('audit.action') },
  { key: 'actor', label: t('audit.actor') },
  ...(tenantId ? [] : [{ key: 'tenant', label: t('admin.tenants.one'), wide: true }]),
])
</script>

<template>
  <PageShell :title="t('audit.title')">
    <template #actions>
      <UButton
        :to="csvUrl"
        external
        download
        icon="i-lucide-download"
        color="neutral"
        variant="outline"
        :label="t('audit.export')"
      />
    </template>
    <ListFrame
      v-slot="table"
      :list
      icon="i-lucide-scroll-text"
      :empty="t('audit.empty')"
      :description="t('audit.description')"
    >
      <AdminTable v-bind="table" :columns :label="t('audit.title')">
        <template #date="{ row }">
          <span class="whitespace-nowrap">{{ format.dateTime(row.createdAt) }}</span>
        </template>
        <template #change="{ row }">
          <AuditChange
            :entry="row"
            :title="actionName(row.action)"
            :details="describe(row.details, row.action)"
            :link="tenantId && row.target?.path ? tenantPath(row.target.path) : undefined"
            @pick="list.setFilter('targetId', $event)"
          />
          <p class="text-xs wrap-anywhere text-muted md:hidden">
            {{ format.dateTime(row.createdAt) }}
            <span v-if="!tenantId" class="block">{{ row.tenant?.name }}</span>
          </p>
        </template>
        <template #actor="{ row }"
          ><AuditActor :entry="row" @pick="list.setFilter('actorId', $event)"
        /></template>
        <template #tenant="{ row: { tenant } }">
          <NuxtLink
            v-if="tenant"
            :to="adminPath(`/tenants/${tenant.id}`)"
            class="wrap-anywhere hover:underline"
            >{{ tenant.name }}</NuxtLink
          >
        </template>
      </AdminTable>
    </ListFrame>
  </PageShell>
</template>
