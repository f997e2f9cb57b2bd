<script setup lang="ts">
import EmptyState from '~/common/components/EmptyState.vue'
import PageShell from '~/common/components/PageShell.vue'

defineProps<{ name: string }>()

const { t } = useI18n()
const localePath = useLocalePath()
const route = useRoute()
</script>

<template>
  <PageShell :title="t('ssoRequired.title')">
    <EmptyState
      icon="i-lucide-building-2"
      class="wrap-anywhere"
      :title="t('ssoRequired.lead', { tenant: name })"
      :description="t('ssoRequired.hint')"
    >
      <div class="flex w-full max-w-xs flex-col items-center gap-3">
        <UButton
          :to="{ path: localePath('/auth/sso'), query: { redirect: route.fullPath } }"
          :label="t('ssoRequired.continue')"
          size="lg"
          block
        />
        <slot />
      </div>
    </EmptyState>
  </PageShell>
</template>
