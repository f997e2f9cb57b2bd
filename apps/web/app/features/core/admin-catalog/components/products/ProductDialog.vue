<script setup lang="ts">
import type { AdminProduct } from '@repo/contracts'
import { useProductForm } from '../../composables/use-product-form'
import DescribedSettings from '../DescribedSettings.vue'
import DescribedTexts from '../DescribedTexts.vue'
import EditDialog from '../EditDialog.vue'

const { product } = defineProps<{ product?: AdminProduct }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const { t } = useI18n()
const form = useProductForm(product, () => {
  emit('saved')
  emit('close')
})
</script>

<template>
  <EditDialog
    :form
    :title="product ? t('admin.products.edit') : t('admin.products.new')"
    :description="t('admin.products.description')"
    @close="emit('close')"
  >
    <DescribedTexts v-model="form.values" :field="form.field" />
    <UFormField
      v-bind="form.field('slug')"
      :label="t('admin.fields.slug')"
      :help="t('admin.fields.slugHelp')"
    >
      <UInput v-model="form.values.slug" autocapitalize="off" spellcheck="false" />
    </UFormField>
    <DescribedSettings v-model="form.values" :field="form.field" />
  </EditDialog>
</template>
