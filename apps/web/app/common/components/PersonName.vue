<script setup lang="ts">
/** Null for an author whose account has been erased. */
defineProps<{ person: { name: string } | null }>()

const { t } = useI18n()
</script>

<template>
  <span v-if="person">{{ person.name }}</span>
  <span v-else class="text-muted italic">{{ t('common.deletedUser') }}</span>
</template>
