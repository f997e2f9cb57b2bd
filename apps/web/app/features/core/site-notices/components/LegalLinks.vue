<script setup lang="ts">
import { useSiteSettings } from '../composables/use-site-settings'

const { t } = useI18n()
const site = useSiteSettings()
</script>

<template>
  <p
    v-if="site?.termsUrl || site?.privacyUrl"
    class="flex flex-wrap justify-center gap-x-4 text-sm text-muted *:underline"
  >
    <a v-if="site.termsUrl" :href="site.termsUrl" target="_blank" rel="noopener">{{
      t('siteNotices.terms')
    }}</a>
    <a v-if="site.privacyUrl" :href="site.privacyUrl" target="_blank" rel="noopener">{{
      t('siteNotices.privacy')
    }}</a>
  </p>
</template>
