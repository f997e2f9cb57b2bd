<script setup lang="ts">
import type { AdminTenantDetails, TeamMember } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import {
  AdminTable,
  ImpersonateDialog,
  RowTitle,
  TitledSection,
  useAdminPath,
} from '~/features/foundation/back-office'
import { RoleBadge } from '~/features/foundation/tenant'

defineProps<{ tenant: AdminTenantDetails }>()

const { t } = useI18n()
const format = useFormat()
const adminPath = useAdminPath()
const chosen = shallowRef<TeamMember>()

const columns = computed(() => [
  { key: 'name', label: t('admin.fields.name') },
  { key: 'role', label: t('admin.tenants.role') },
  { key: 'joined', label: t('admin.tenants.joined'), wide: true },
])
</script>

<template>
  <TitledSection :title="t('team.members')">
    <template v-if="tenant.membersCount > tenant.members.length" #actions>
      <UButton
        :to="adminPath(`/users?tenantId=${tenant.id}`)"
        color="neutral"
        variant="outline"
        :label="t('admin.tenants.allMembers', { count: format.number(tenant.membersCount) })"
      />
    </template>
    <AdminTable
      :rows="tenant.members"
      :row-key="({ id }) => id"
      :columns
      :label="t('team.members')"
    >
      <template #name="{ row }">
        <RowTitle
          :title="row.name"
          :detail="row.email"
          :to="adminPath(`/users?search=${row.id}`)"
        />
      </template>
      <template #role="{ row }"><RoleBadge :name="row.role.name" /></template>
      <template #joined="{ row }">{{ format.date(row.joinedAt) }}</template>
      <template v-if="tenant.status === 'active'" #actions="{ row }">
        <UButton
          icon="i-lucide-venetian-mask"
          color="neutral"
          variant="ghost"
          :title="t('admin.impersonate.action')"
          :aria-label="t('admin.impersonate.named', { name: row.name })"
          @click="chosen = row"
        />
      </template>
    </AdminTable>
    <ImpersonateDialog
      v-if="chosen"
      :user="chosen"
      :tenants="[tenant]"
      @close="chosen = undefined"
    />
  </TitledSection>
</template>
