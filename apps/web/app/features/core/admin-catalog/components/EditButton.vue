<script setup lang="ts">
defineProps<{ name: string }>()

const { t } = useI18n()
</script>

<template>
  <UButton
    icon="i-lucide-pencil"
    color="neutral"
    variant="ghost"
    :title="t('common.edit')"
    :aria-label="t('admin.editNamed', { name })"
  />
</template>
