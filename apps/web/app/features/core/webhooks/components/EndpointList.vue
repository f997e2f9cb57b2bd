<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import ItemRow from '~/common/components/ItemRow.vue'
import PagedList from '~/common/components/PagedList.vue'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useEndpoints } from '../composables/use-endpoints'
import EndpointState from './EndpointState.vue'

const { t } = useI18n()
const { tenantPath } = useCurrentTenant()
const { data: endpoints, error, refresh } = useEndpoints()

const eventsOf = (events: string[]) =>
  events.includes('*') ? t('webhooks.allEvents') : t('webhooks.someEvents', events.length)
</script>

<template>
  <AsyncContent v-slot="{ data }" :data="endpoints" :error @retry="refresh()">
    <PagedList :page="1" :list="data">
      <template #default="{ item }">
        <NuxtLink
          :to="tenantPath(`/webhooks/${item.id}`)"
          class="block -outline-offset-2 outline-primary transition-colors hover:bg-muted"
        >
          <ItemRow
            icon="i-lucide-webhook"
            :title="item.url"
            :details="[[item.description, eventsOf(item.events)].filter(Boolean).join(' · ')]"
          >
            <EndpointState :endpoint="item" />
          </ItemRow>
        </NuxtLink>
      </template>
      <template #empty>
        <EmptyState
          icon="i-lucide-webhook"
          :title="t('webhooks.none')"
          :description="t('webhooks.description')"
        />
      </template>
    </PagedList>
  </AsyncContent>
</template>
