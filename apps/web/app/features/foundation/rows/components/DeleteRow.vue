<script setup lang="ts" generic="Row extends BaseRow">
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import { useDeleteRow } from '../composables/use-delete-row'
import { useRowAccess } from '../composables/use-row-access'
import type { BaseRow, Resource } from '../resource'

const { resource } = defineProps<{ resource: Resource<Row>; row: Row; title: string }>()
const emit = defineEmits<{ deleted: [] }>()

const { t } = useI18n()
const { mayDelete } = useRowAccess(resource)
const { run, pending, error } = useDeleteRow(resource, () => emit('deleted'))
</script>

<template>
  <ConfirmDialog
    v-if="mayDelete(row)"
    :title="t('rows.deleteTitle')"
    :description="t('rows.deleteWarning', { title })"
    :confirm-label="t('common.delete')"
    :pending
    :error
    @confirm="run(row)"
  >
    <UButton icon="i-lucide-trash-2" color="error" variant="outline" :label="t('common.delete')" />
  </ConfirmDialog>
</template>
