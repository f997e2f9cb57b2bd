<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { useFormat } from '~/common/composables/use-format'
import { AdminTable, ListFrame, RowTitle, useAdminPath } from '~/features/foundation/back-office'
import { useRoleName } from '~/features/foundation/tenant'
import { useUsers } from '../composables/use-users'
import UserActions from './UserActions.vue'

const { t } = useI18n()
const format = useFormat()
const adminPath = useAdminPath()
const roleName = useRoleName()
const list = useUsers()

const columns = computed(() => [
  { key: 'name', label: t('admin.fields.name'), sort: 'name' },
  { key: 'tenants', label: t('admin.tenants.title'), wide: true },
  { key: 'created', label: t('admin.fields.created'), sort: 'created_at', wide: true },
])
</script>

<template>
  <PageShell :title="t('admin.users.title')">
    <ListFrame v-slot="table" :list icon="i-lucide-users" :empty="t('common.noResults')">
      <AdminTable v-bind="table" :columns :label="t('admin.users.title')">
        <template #name="{ row }">
          <RowTitle :title="row.name" :detail="row.email">
            <UBadge
              v-if="row.platformRole"
              variant="subtle"
              :label="t(`admin.users.roles.${row.platformRole}`)"
            />
            <UBadge
              v-if="row.disabledAt"
              color="error"
              variant="subtle"
              :label="t('admin.users.disabled')"
            />
            <UBadge
              v-if="!row.emailVerifiedAt"
              color="neutral"
              variant="subtle"
              :label="t('admin.users.unverified')"
            />
          </RowTitle>
        </template>
        <template #tenants="{ row }">
          <p
            v-for="{ id, name, role } in row.tenants"
            :key="id"
            class="flex flex-wrap items-center gap-x-2 wrap-anywhere"
          >
            <NuxtLink :to="adminPath(`/tenants/${id}`)" class="py-0.5 hover:underline">{{
              name
            }}</NuxtLink>
            <span class="text-xs text-muted">{{ roleName(role) }}</span>
          </p>
        </template>
        <template #created="{ row }">{{ format.date(row.createdAt) }}</template>
        <template #actions="{ row }"><UserActions :user="row" /></template>
      </AdminTable>
    </ListFrame>
  </PageShell>
</template>
