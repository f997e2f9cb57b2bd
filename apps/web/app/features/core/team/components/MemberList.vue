<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import PagedList from '~/common/components/PagedList.vue'
import SearchInput from '~/common/components/SearchInput.vue'
import { useTeamMembers } from '../composables/use-team-members'
import MemberRow from './MemberRow.vue'

const { t } = useI18n()
const { members, grantable, page, search, error, refresh } = useTeamMembers()
</script>

<template>
  <SearchInput v-model="search" :label="t('team.search')" />
  <AsyncContent v-slot="{ data }" :data="members" :error @retry="refresh()">
    <PagedList v-slot="{ item: member }" v-model:page="page" :list="data" :search>
      <MemberRow :member :roles="grantable ?? []" />
    </PagedList>
  </AsyncContent>
</template>
