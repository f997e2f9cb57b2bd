<script setup lang="ts">
import FormDialog from '~/common/components/FormDialog.vue'
import { FeatureGate, UpgradeButton } from '~/features/foundation/entitlements'
import type { RowForm } from '../composables/use-row-form'

defineProps<{ form: RowForm; newTitle: string }>()

const { t } = useI18n()
</script>

<template>
  <template v-if="form.isAllowed">
    <UButton
      v-if="!form.isNew"
      icon="i-lucide-pencil"
      color="neutral"
      variant="outline"
      :label="t('common.edit')"
      @click="form.setOpen(true)"
    />
    <FeatureGate v-else-if="form.feature" :feature="form.feature" needs-room>
      <UButton icon="i-lucide-plus" :label="newTitle" @click="form.setOpen(true)" />
      <template #otherwise><UpgradeButton /></template>
    </FeatureGate>
    <UButton v-else icon="i-lucide-plus" :label="newTitle" @click="form.setOpen(true)" />
  </template>
  <!-- Outside the gate, so that a quota that fills up meanwhile takes no draft with it. -->
  <FormDialog
    :open="form.isOpen"
    :form
    :title="form.isNew ? newTitle : t('common.edit')"
    :description="t('rows.visibility')"
    :submit-label="t('common.save')"
    @update:open="form.setOpen"
  >
    <slot />
  </FormDialog>
</template>
