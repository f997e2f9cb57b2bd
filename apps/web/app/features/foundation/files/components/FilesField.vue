<script setup lang="ts">
import type { StoredFile } from '@repo/contracts'
import { useUploads } from '../composables/use-uploads'
import FileList from './FileList.vue'

defineProps<{ single?: boolean }>()
const files = defineModel<StoredFile[]>({ required: true })

const { t } = useI18n()
const { id, ariaAttrs } = useFormField()
const { uploads, add, remove } = useUploads(files)
const isOver = ref(false)

function take(event: Event) {
  const input = event.target as HTMLInputElement
  for (const file of input.files ?? []) add(file)
  input.value = ''
}

/** The next file moves under the pointer, where the rest of a double click would remove it too. */
function removeOnce({ detail }: MouseEvent, file: Parameters<typeof remove>[0]) {
  if (detail < 2) remove(file)
}
</script>

<template>
  <!-- For a UFormField. The input covers the zone, so the browser itself handles a drop. -->
  <div class="space-y-2">
    <div
      class="relative flex items-center justify-center gap-2 rounded-lg border border-dashed p-4 text-sm text-muted outline-primary has-focus-visible:outline-2"
      :class="isOver ? 'border-primary bg-primary/5' : 'border-accented'"
    >
      <UIcon name="i-lucide-upload" class="size-4 shrink-0" />
      {{ t('files.drop') }}
      <input
        :id
        type="file"
        :multiple="!single"
        v-bind="ariaAttrs"
        class="absolute inset-0 size-full cursor-pointer opacity-0"
        @change="take"
        @dragenter="isOver = true"
        @dragleave="isOver = false"
        @drop="isOver = false"
      />
    </div>
    <FileList v-slot="{ file }" :files>
      <UButton
        icon="i-lucide-x"
        color="neutral"
        variant="ghost"
        :aria-label="t('files.remove', { name: file.name })"
        @click="removeOnce($event, file)"
      />
    </FileList>
    <div
      v-for="{ key, name, progress, error, cancel } in uploads"
      :key
      class="flex items-center gap-3 px-2 text-sm"
    >
      <div class="min-w-0 grow space-y-1">
        <p dir="auto" class="truncate">{{ name }}</p>
        <p v-if="error" role="alert" class="text-error">{{ error }}</p>
        <progress
          v-else
          :value="progress"
          :aria-label="name"
          class="block h-1.5 w-full accent-primary"
        />
      </div>
      <UButton
        icon="i-lucide-x"
        color="neutral"
        variant="ghost"
        :aria-label="t('files.remove', { name })"
        @click="cancel"
      />
    </div>
  </div>
</template>
