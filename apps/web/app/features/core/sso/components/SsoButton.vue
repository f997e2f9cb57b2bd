<script setup lang="ts">
import { useOnward } from '~/features/foundation/auth'

const { t } = useI18n()
const localePath = useLocalePath()
const { query } = useOnward()
</script>

<template>
  <UButton
    :to="{ path: localePath('/auth/sso'), query }"
    icon="i-lucide-building-2"
    color="neutral"
    variant="outline"
    size="lg"
    :label="t('sso.continue')"
    block
  />
</template>
