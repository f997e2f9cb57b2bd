<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import PagedList from '~/common/components/PagedList.vue'
import { useLiveChanges } from '~/features/foundation/tenant'
import { useAllNotifications, useMarkRead } from '../composables/use-notifications'
import NotificationRow from './NotificationRow.vue'

const { t } = useI18n()
const { data, page, error, refresh } = useAllNotifications()
const markRead = useMarkRead()

useLiveChanges()
</script>

<template>
  <AsyncContent v-slot="{ data: list }" :data :error @retry="refresh()">
    <div v-if="list.data.some(({ readAt }) => !readAt)" class="flex justify-end">
      <UButton
        color="neutral"
        variant="outline"
        :label="t('inbox.readAll')"
        @click="markRead.run()"
      />
    </div>
    <PagedList v-model:page="page" :list>
      <template #default="{ item }"><NotificationRow :notification="item" /></template>
      <template #empty
        ><EmptyState
          icon="i-lucide-bell"
          :title="t('inbox.none')"
          :description="t('inbox.noneHint')"
      /></template>
    </PagedList>
  </AsyncContent>
</template>
