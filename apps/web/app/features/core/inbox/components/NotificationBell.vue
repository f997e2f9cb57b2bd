<script setup lang="ts">
import { useMarkRead, useUnread } from '../composables/use-notifications'
import NotificationRow from './NotificationRow.vue'

const { t } = useI18n()
const localePath = useLocalePath()
const unread = useUnread()
const markRead = useMarkRead()
const open = ref(false)
const count = computed(() => unread.value?.meta.total ?? 0)
</script>

<template>
  <UPopover v-model:open="open" :content="{ align: 'start', collisionPadding: 8 }">
    <UButton
      color="neutral"
      variant="outline"
      size="lg"
      square
      class="relative shrink-0"
      :aria-label="count ? t('inbox.bell', { count }) : t('inbox.title')"
    >
      <UIcon name="i-lucide-bell" class="size-5" />
      <span
        v-if="count"
        class="absolute -inset-e-1.5 -top-1.5 min-w-4.5 rounded-full bg-primary px-1 text-center text-xs/4.5 text-inverted"
      >
        {{ count > 99 ? '99+' : count }}
      </span>
    </UButton>
    <template #content>
      <div class="w-80 max-w-[90vw] divide-y divide-default">
        <NotificationRow
          v-for="notification in unread?.data"
          :key="notification.id"
          :notification
          @click="open = false"
        />
        <p v-if="!count" class="p-4 text-center text-sm text-muted">{{ t('inbox.noneUnread') }}</p>
        <div class="flex flex-wrap justify-between gap-2 p-2">
          <UButton
            :to="localePath('/account/notifications')"
            color="neutral"
            variant="ghost"
            :label="t('inbox.seeAll')"
          />
          <UButton
            v-if="count"
            color="neutral"
            variant="ghost"
            :label="t('inbox.readAll')"
            @click="markRead.run()"
          />
        </div>
      </div>
    </template>
  </UPopover>
</template>
