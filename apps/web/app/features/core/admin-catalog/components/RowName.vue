<script setup lang="ts">
import { useContentLanguages } from '~/common/composables/use-content-languages'
import type { Described } from '../composables/use-described-fields'

/** A link if it has `to`, else a button. */
const { row } = defineProps<{ row: Described; detail?: string; to?: string }>()
defineEmits<{ open: [] }>()

const { t } = useI18n()
const { languages } = useContentLanguages()

const missing = computed(() =>
  languages.filter(({ code }) => !row.translations[code]?.name).map(({ name }) => name),
)
</script>

<template>
  <ULink
    :to
    class="min-h-6 cursor-pointer text-start font-medium wrap-anywhere text-highlighted hover:underline"
    @click="$emit('open')"
  >
    {{ row.name }}
  </ULink>
  <p v-if="detail" class="text-xs wrap-anywhere text-muted">{{ detail }}</p>
  <p v-if="missing.length" class="text-xs text-warning">
    {{ t('admin.list.missingIn', { language: missing.join(', ') }) }}
  </p>
</template>
