<script setup lang="ts">
import { useSiteSettings } from '../composables/use-site-settings'

const { t } = useI18n()
const site = useSiteSettings()
</script>

<template>
  <section
    v-if="site?.announcement"
    :aria-label="t('siteNotices.announcement')"
    dir="auto"
    class="border-b border-default bg-elevated px-4 py-2 text-center text-sm wrap-anywhere text-highlighted"
  >
    {{ site.announcement }}
  </section>
</template>
