<script setup lang="ts">
import { pages } from '@repo/contracts'
import EmptyState from '~/common/components/EmptyState.vue'
import PageShell from '~/common/components/PageShell.vue'
import { useProof } from '../composables/use-proof'

defineProps<{ title: string }>()

const { t } = useI18n()
const localePath = useLocalePath()
const { ask } = useProof()
</script>

<template>
  <PageShell :title="t('secondFactor.title')">
    <EmptyState
      icon="i-lucide-shield-alert"
      class="wrap-anywhere"
      :title
      :description="t('secondFactor.requiredHint')"
    >
      <div class="flex w-full max-w-xs flex-col items-center gap-3">
        <UButton
          :to="localePath(pages.security)"
          :label="t('secondFactor.setUp')"
          size="lg"
          block
        />
        <UButton
          color="neutral"
          variant="outline"
          :label="t('secondFactor.signInAgain')"
          size="lg"
          block
          @click="void ask()"
        />
        <slot />
      </div>
    </EmptyState>
  </PageShell>
</template>
