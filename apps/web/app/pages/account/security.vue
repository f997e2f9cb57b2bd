<script setup lang="ts">
import { SecuritySections } from '~/extension-points/security-sections'

const { t } = useI18n()

useHead({ title: () => t('account.security') })
</script>

<template>
  <div class="space-y-6">
    <SecuritySections />
  </div>
</template>
