<script setup lang="ts">
const { title } = defineProps<{ title: string; back?: string }>()

const { t } = useI18n()

useHead({ title: () => title })
</script>

<template>
  <UDashboardPanel>
    <template #header>
      <UDashboardNavbar :title :ui="{ title: 'block' }">
        <template v-if="back" #leading>
          <UButton
            :to="back"
            icon="i-lucide-arrow-left"
            color="neutral"
            variant="ghost"
            class="rtl:-scale-x-100"
            :aria-label="t('common.back')"
          />
        </template>
        <template #right><slot name="actions" /></template>
      </UDashboardNavbar>
    </template>
    <template #body>
      <div class="mx-auto w-full max-w-6xl space-y-6"><slot /></div>
    </template>
  </UDashboardPanel>
</template>
