<script setup lang="ts">
import type { AdminFeature } from '@repo/contracts'
import { useFeatureForm } from '../../composables/use-feature-form'
import DescribedSettings from '../DescribedSettings.vue'
import DescribedTexts from '../DescribedTexts.vue'
import EditDialog from '../EditDialog.vue'
import MeterFields from './MeterFields.vue'

const { feature } = defineProps<{ feature?: AdminFeature }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const { t } = useI18n()
const form = useFeatureForm(feature, () => {
  emit('saved')
  emit('close')
})
</script>

<template>
  <EditDialog
    :form
    :title="feature ? t('admin.features.edit') : t('admin.features.new')"
    :description="t('admin.features.description')"
    @close="emit('close')"
  >
    <DescribedTexts v-model="form.values" :field="form.field" />
    <UFormField
      v-bind="form.field('code')"
      :label="t('admin.fields.code')"
      :help="feature?.isSystem ? t('admin.features.systemHelp') : t('admin.fields.codeHelp')"
    >
      <UInput
        v-model="form.values.code"
        autocapitalize="off"
        spellcheck="false"
        :disabled="feature?.isSystem"
      />
    </UFormField>
    <MeterFields v-if="!feature?.isSystem" v-model="form.values.meter" :field="form.field" />
    <DescribedSettings v-model="form.values" :field="form.field" />
  </EditDialog>
</template>
