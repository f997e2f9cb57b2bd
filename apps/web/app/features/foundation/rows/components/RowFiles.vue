<script setup lang="ts">
import type { StoredFile } from '@repo/contracts'
import { FilesField } from '~/features/foundation/files'

const { saved = null } = defineProps<{ saved?: StoredFile[] | StoredFile | null }>()
/** A list for several files. Otherwise it holds one, which the next replaces. */
const ids = defineModel<string[] | string | null>({ required: true })

// Outside the component, so that a dialog that was hidden still knows what its draft names.
const uploaded = useState<StoredFile[]>('tenant:uploaded-files', () => [])

const files = computed({
  get() {
    const known = [...[saved ?? []].flat(), ...uploaded.value]
    return [ids.value ?? []].flat().flatMap((id) => known.find((file) => file.id === id) ?? [])
  },
  set(chosen) {
    uploaded.value = [...new Set([...uploaded.value, ...chosen])]
    const all = chosen.map(({ id }) => id)
    ids.value = Array.isArray(ids.value) ? all : (all.at(-1) ?? null)
  },
})
</script>

<template>
  <FilesField v-model="files" :single="!Array.isArray(ids)" />
</template>
