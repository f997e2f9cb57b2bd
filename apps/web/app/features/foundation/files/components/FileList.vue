<script setup lang="ts">
import { isRasterImage, type StoredFile } from '@repo/contracts'

defineProps<{ files: StoredFile[] }>()
defineSlots<{ default?(props: { file: StoredFile }): unknown }>()

const { locale } = useI18n()

function size(bytes: number) {
  const [unit, value] =
    bytes < 2 ** 20 ? ['kilobyte', Math.ceil(bytes / 1024)] : ['megabyte', bytes / 2 ** 20]
  return new Intl.NumberFormat(locale.value, {
    style: 'unit',
    unit,
    maximumFractionDigits: 1,
  }).format(value)
}
</script>

<template>
  <ul v-if="files.length" class="divide-y divide-default rounded-lg border border-default">
    <li v-for="file in files" :key="file.id" class="flex items-center gap-3 p-2">
      <img
        v-if="isRasterImage(file.contentType)"
        :src="`${file.url}?width=160`"
        alt=""
        loading="lazy"
        class="size-12 shrink-0 rounded-md object-cover"
      />
      <span v-else class="flex size-12 shrink-0 items-center justify-center rounded-md bg-elevated">
        <UIcon name="i-lucide-file" class="size-5 text-muted" />
      </span>
      <div class="min-w-0 grow text-sm">
        <a
          :href="file.url"
          target="_blank"
          dir="auto"
          class="block truncate font-medium text-highlighted hover:underline"
          >{{ file.name }}</a
        >
        <p class="text-muted">{{ size(file.sizeBytes) }}</p>
      </div>
      <slot :file />
    </li>
  </ul>
</template>
