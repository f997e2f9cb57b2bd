<script setup lang="ts">
import type { AuditEntry } from '@repo/contracts'

const { entry } = defineProps<{ entry: AuditEntry }>()
defineEmits<{ pick: [actorId: string] }>()

const { t } = useI18n()

const notes = computed(() => {
  const { actor, impersonated, apiKey, byPlatformAdmin, ipAddress } = entry
  return [
    byPlatformAdmin ? t('admin.users.platformAdmin') : actor?.email,
    impersonated && t('audit.actingAs', { name: impersonated.name ?? t('audit.erased') }),
    apiKey && t('audit.withKey', { name: apiKey.name ?? apiKey.id }),
    ipAddress,
  ].filter(Boolean)
})
</script>

<template>
  <button
    v-if="entry.actor"
    type="button"
    class="min-h-6 cursor-pointer text-start wrap-anywhere text-highlighted hover:underline"
    :title="t('audit.pickActor')"
    @click="$emit('pick', entry.actor.id)"
  >
    {{ entry.actor.name ?? t('audit.erased') }}
  </button>
  <p v-else class="text-muted">{{ entry.ipAddress ? t('audit.visitor') : t('audit.system') }}</p>
  <p class="min-w-24 text-xs wrap-anywhere text-muted">{{ notes.join(' · ') }}</p>
</template>
