<script setup lang="ts">
import { mailboxOf, pages, type ReceivedInvitation } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import { SignUpForm, useSession, useSignOut } from '~/features/foundation/auth'
import { useAnswerInvitation } from '../composables/use-answer-invitation'

const { token } = defineProps<{ token: string; invitation: ReceivedInvitation }>()
const emit = defineEmits<{ declined: [] }>()

const { t } = useI18n()
const localePath = useLocalePath()
const { account, signInPage } = useSession()
const signOut = reactive(useSignOut({ stay: true }))
const { accept, decline } = useAnswerInvitation(token, () => emit('declined'))
</script>

<template>
  <div
    v-if="account && mailboxOf(account.user.email) !== mailboxOf(invitation.email)"
    class="space-y-3"
  >
    <UAlert
      color="warning"
      variant="subtle"
      icon="i-lucide-user-round-x"
      class="wrap-anywhere"
      :title="t('receivedInvitation.somebodyElse', { email: account.user.email })"
    />
    <ErrorAlert v-if="signOut.error" :message="signOut.error.message" />
    <UButton
      :label="t('receivedInvitation.signOut')"
      :loading="signOut.pending"
      size="lg"
      block
      @click="signOut.run()"
    />
  </div>

  <div v-else class="space-y-3">
    <ErrorAlert v-if="accept.error" :message="accept.error.message" />
    <UButton
      v-if="account"
      :label="t('receivedInvitation.accept')"
      :loading="accept.pending"
      size="lg"
      block
      @click="accept.run(invitation.tenant.slug)"
    />
    <UButton
      v-else-if="invitation.hasAccount"
      :to="signInPage(localePath(pages.invitation(token)))"
      :label="t('receivedInvitation.signIn')"
      size="lg"
      block
    />
    <template v-else>
      <SignUpForm :invitation="{ token, email: invitation.email }" />
      <slot name="signUp" />
    </template>

    <ConfirmDialog
      :title="t('receivedInvitation.declineTitle')"
      :description="t('receivedInvitation.declineWarning')"
      :confirm-label="t('receivedInvitation.decline')"
      :pending="decline.pending"
      :error="decline.error"
      @confirm="decline.run()"
    >
      <UButton
        :label="t('receivedInvitation.decline')"
        color="neutral"
        variant="ghost"
        size="lg"
        block
      />
    </ConfirmDialog>
  </div>
</template>
