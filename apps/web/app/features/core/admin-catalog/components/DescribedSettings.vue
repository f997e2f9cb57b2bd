<script setup lang="ts">
import type { FieldProps } from '~/common/composables/use-form'
import type { DescribedValues } from '../composables/use-described-fields'

defineProps<{ field: FieldProps<'isActive' | 'metadata'> }>()
const values = defineModel<Pick<DescribedValues, 'isActive' | 'metadata'>>({ required: true })

const { t } = useI18n()
</script>

<template>
  <UFormField v-bind="field('isActive')">
    <USwitch
      v-model="values.isActive"
      :label="t('admin.active')"
      :description="t('admin.fields.activeHelp')"
    />
  </UFormField>
  <UFormField
    v-bind="field('metadata')"
    :label="t('admin.fields.metadata')"
    :hint="t('common.optional')"
    :help="t('admin.fields.metadataHelp')"
  >
    <UTextarea
      v-model="values.metadata"
      :rows="2"
      :maxrows="12"
      autoresize
      dir="ltr"
      spellcheck="false"
      class="font-mono"
    />
  </UFormField>
</template>
