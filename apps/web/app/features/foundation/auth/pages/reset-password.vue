<script setup lang="ts">
import CardPage from '~/common/components/CardPage.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import { useUrlQuery } from '~/common/composables/use-url-query'
import { ResetPasswordForm } from '~/features/foundation/auth'

const { t } = useI18n()
const localePath = useLocalePath()
const token = useUrlQuery().get('token')
</script>

<template>
  <CardPage :title="t('password.resetTitle')" :description="t('password.resetLead')">
    <ResetPasswordForm v-if="token" :token />
    <ErrorAlert v-else :message="t('password.incompleteLink')" />
    <template #footer>
      <NuxtLink :to="localePath('/forgot-password')" class="font-medium text-primary underline">
        {{ t('password.askAgain') }}
      </NuxtLink>
    </template>
  </CardPage>
</template>
