<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import FormSelect from '~/common/components/FormSelect.vue'
import ItemRow from '~/common/components/ItemRow.vue'
import PagedList from '~/common/components/PagedList.vue'
import { useRoleOptions } from '~/features/foundation/tenant'
import { useScimGroups } from '../composables/use-provisioning'

const { t } = useI18n()
const { groups, page, error, refresh, map } = useScimGroups()
const roles = useRoleOptions()
const options = computed(() => [{ value: null, label: t('scim.noRole') }, ...roles.value])
</script>

<template>
  <AsyncContent v-slot="{ data }" :data="groups" :error :rows="1" @retry="refresh()">
    <PagedList v-model:page="page" :list="data">
      <template #default="{ item }">
        <ItemRow
          icon="i-lucide-users"
          :title="item.displayName"
          :details="[t('scim.members', item.memberCount)]"
        >
          <UFormField
            :label="t('scim.roleOf', { name: item.displayName })"
            :ui="{ labelWrapper: 'sr-only' }"
          >
            <FormSelect
              :model-value="item.roleId"
              :options
              @update:model-value="map(item.id, $event)"
            />
          </UFormField>
        </ItemRow>
      </template>
    </PagedList>
  </AsyncContent>
</template>
