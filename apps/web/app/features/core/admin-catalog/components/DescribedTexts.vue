<script setup lang="ts">
import TranslatedFields from '~/common/components/TranslatedFields.vue'
import type { FieldProps } from '~/common/composables/use-form'
import type { DescribedValues } from '../composables/use-described-fields'

defineProps<{ field: FieldProps<'name' | 'description'> }>()
const values = defineModel<Pick<DescribedValues, 'name' | 'description'>>({ required: true })

const { t } = useI18n()

const texts = computed(() => [
  { name: 'name' as const, label: t('admin.fields.name'), required: true },
  { name: 'description' as const, label: t('admin.fields.description'), multiline: true },
])
</script>

<template>
  <TranslatedFields v-model="values" :texts :field />
</template>
