<script setup lang="ts">
import type { UserNotification } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { useMarkRead } from '../composables/use-notifications'

const { notification } = defineProps<{ notification: UserNotification }>()

const { t } = useI18n()
const format = useFormat()
const markRead = useMarkRead()
const path = computed(() => new URL(notification.url).pathname)
</script>

<template>
  <NuxtLink
    :to="path"
    class="flex items-baseline gap-3 p-3 text-sm -outline-offset-2 outline-primary hover:bg-muted"
    @click="markRead.run(notification)"
  >
    <span class="size-2 shrink-0 rounded-full" :class="{ 'bg-primary': !notification.readAt }" />
    <span class="min-w-0">
      <span v-if="!notification.readAt" class="sr-only">{{ t('inbox.unread') }}</span>
      <span class="block wrap-anywhere text-highlighted">{{ notification.title }}</span>
      <span class="text-muted">{{ format.dateTime(notification.createdAt) }}</span>
    </span>
  </NuxtLink>
</template>
