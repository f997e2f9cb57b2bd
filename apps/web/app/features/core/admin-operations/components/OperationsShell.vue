<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { useAdminPath } from '~/features/foundation/back-office'

const { t } = useI18n()
const adminPath = useAdminPath()

const items = computed(() => [
  { label: t('admin.events.title'), to: adminPath('/operations'), exact: true },
  { label: t('admin.differences.title'), to: adminPath('/operations/differences') },
  { label: t('admin.jobs.title'), to: adminPath('/operations/jobs') },
])
</script>

<template>
  <PageShell :title="t('admin.operations.title')">
    <UNavigationMenu
      :items
      highlight
      :aria-label="t('admin.operations.title')"
      class="-mt-2 border-b border-default"
    />
    <slot />
  </PageShell>
</template>
