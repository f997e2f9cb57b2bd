<script setup lang="ts">
defineProps<{ isActive: boolean }>()

const { t } = useI18n()
</script>

<template>
  <UBadge
    :label="isActive ? t('admin.active') : t('admin.inactive')"
    :color="isActive ? 'success' : 'neutral'"
    variant="subtle"
  />
</template>
