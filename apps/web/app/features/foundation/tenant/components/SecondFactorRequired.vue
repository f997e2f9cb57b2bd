<script setup lang="ts">
import { SecondFactorPrompt } from '~/features/foundation/auth'
import { useCurrentTenant } from '../composables/use-current-tenant'

const { t } = useI18n()
const { tenant } = useCurrentTenant()
</script>

<template>
  <SecondFactorPrompt :title="t('secondFactor.required', { tenant: tenant?.name })"
    ><slot
  /></SecondFactorPrompt>
</template>
