<script setup lang="ts">
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'

const { name, remove } = defineProps<{ name: string; remove: () => Promise<unknown> }>()
const emit = defineEmits<{ deleted: [] }>()

const { t } = useI18n()
const notify = useNotify()
const open = ref(false)
const { run, pending, error } = useAction(async () => {
  await remove()
  open.value = false
  notify.success(t('admin.deleted', { name }))
  emit('deleted')
})
</script>

<template>
  <ConfirmDialog
    v-model:open="open"
    :title="t('admin.deleteTitle')"
    :description="t('admin.deleteWarning', { name })"
    :confirm-label="t('common.delete')"
    :pending
    :error
    @confirm="run()"
  >
    <UButton
      icon="i-lucide-trash-2"
      color="neutral"
      variant="ghost"
      :title="t('common.delete')"
      :aria-label="t('admin.deleteNamed', { name })"
    />
  </ConfirmDialog>
</template>
