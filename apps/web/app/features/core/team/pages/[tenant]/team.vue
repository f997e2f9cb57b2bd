<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { InviteDialog, TeamTabs } from '~/features/core/team'
import { useCurrentTenant } from '~/features/foundation/tenant'

const { t } = useI18n()
const { can } = useCurrentTenant()
</script>

<template>
  <PageShell :title="t('team.title')">
    <template v-if="can('team.invite')" #actions><InviteDialog /></template>
    <TeamTabs />
    <NuxtPage />
  </PageShell>
</template>
