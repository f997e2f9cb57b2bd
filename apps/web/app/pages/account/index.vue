<script setup lang="ts">
import FormSection from '~/common/components/FormSection.vue'
import { EraseAccount, ExportAccount } from '~/features/core/privacy'
import {
  ChangeEmailForm,
  ChangePasswordForm,
  FirstPassword,
  ProfileForm,
  useSession,
} from '~/features/foundation/auth'
import { PictureSection } from '~/features/foundation/files'

const { t } = useI18n()
const { account } = useSession()
</script>

<template>
  <div v-if="account" class="space-y-6">
    <FormSection :title="t('account.profile')" :description="t('account.profileHint')">
      <ProfileForm />
    </FormSection>
    <PictureSection kind="avatar" />
    <FormSection :title="t('emailChange.title')" :description="t('emailChange.hint')">
      <ChangeEmailForm />
    </FormSection>
    <FormSection
      :title="t('auth.password')"
      :description="account.user.hasPassword ? t('password.changeHint') : t('password.noneHint')"
    >
      <ChangePasswordForm v-if="account.user.hasPassword" />
      <FirstPassword v-else :email="account.user.email" />
    </FormSection>
    <ExportAccount />
    <EraseAccount />
  </div>
</template>
