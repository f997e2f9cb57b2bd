<script setup lang="ts">
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import { useSession } from '~/features/foundation/auth'
import { useProofBySso } from '../composables/use-sso-sign-in'

defineProps<{ email: string; returnTo: string }>()

const { t } = useI18n()
const { account } = useSession()
const { run, pending, error } = useProofBySso()
</script>

<template>
  <UButton
    v-if="account?.ssoTenantId"
    icon="i-lucide-building-2"
    size="lg"
    :label="t('sso.continue')"
    :loading="pending"
    block
    @click="run(email, returnTo)"
  />
  <ErrorAlert v-if="error" :message="error.fieldErrors.email?.[0] ?? error.message" />
</template>
