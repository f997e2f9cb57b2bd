<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import InitialsAvatar from '~/common/components/InitialsAvatar.vue'
import SummaryCard from '~/common/components/SummaryCard.vue'
import { RoleBadge, useCurrentTenant } from '~/features/foundation/tenant'
import { useNewestMembers } from '../composables/use-newest-members'

const { t } = useI18n()
const { tenantPath } = useCurrentTenant()
const { members, error, refresh } = useNewestMembers()
</script>

<template>
  <SummaryCard
    :title="t('team.title')"
    :more="{ label: t('dashboard.everyone'), to: tenantPath('/team') }"
  >
    <AsyncContent v-slot="{ data: { data, meta } }" :data="members" :error @retry="refresh()">
      <ul class="space-y-3">
        <li v-for="{ id, name, role, avatarUrl } in data" :key="id" class="flex items-center gap-3">
          <InitialsAvatar :src="avatarUrl" :name />
          <span class="min-w-0 flex-1 truncate font-medium text-highlighted">{{ name }}</span>
          <RoleBadge :name="role.name" class="max-w-1/2" />
        </li>
      </ul>
      <p class="text-sm text-muted">{{ t('dashboard.members', meta.total) }}</p>
    </AsyncContent>
  </SummaryCard>
</template>
