<script setup lang="ts">
import type { User } from '@repo/contracts'
import { useProofDialog } from '../composables/use-proof-dialog'
import ProofForm from './ProofForm.vue'
import SignInSteps from './SignInSteps.vue'

/** The other ways in. One that leaves for another tab ends at `returnTo`. */
defineSlots<{ default(props: { user: User; returnTo: string }): unknown }>()

const { t } = useI18n()
const { user, isSsoOnly, hasSessionEnded, returnTo, finish, cancel } = useProofDialog()
</script>

<template>
  <UModal
    open
    :title="hasSessionEnded ? t('proof.endedTitle') : t('proof.title')"
    :description="hasSessionEnded ? t('proof.endedLead') : t('proof.lead')"
    :close="false"
    @update:open="cancel"
  >
    <template #body>
      <SignInSteps v-if="user" :after="finish">
        <ProofForm v-if="user.hasPassword && !isSsoOnly" :email="user.email" />
        <slot :user :return-to />
        <UButton
          color="neutral"
          variant="ghost"
          size="lg"
          :label="t('common.cancel')"
          block
          @click="cancel"
        />
      </SignInSteps>
    </template>
  </UModal>
</template>
