<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { SettingsForm } from '~/features/core/layered-settings'

const { t } = useI18n()
</script>

<template>
  <PageShell :title="t('layeredSettings.adminTitle')"><SettingsForm scope="platform" /></PageShell>
</template>
