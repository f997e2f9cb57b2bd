<script setup lang="ts">
import EmailInput from '~/common/components/EmailInput.vue'
import FormDialog from '~/common/components/FormDialog.vue'
import FormSection from '~/common/components/FormSection.vue'
import { useSession } from '~/features/foundation/auth'
import { useEraseAccountForm } from '../composables/use-erase-account-form'

const { t } = useI18n()
const localePath = useLocalePath()
const { account } = useSession()
const { form, owned } = useEraseAccountForm()
</script>

<template>
  <FormSection :title="t('privacy.erasure')" :description="t('privacy.eraseWarning')">
    <div class="flex md:justify-end">
      <FormDialog
        :form
        :title="t('privacy.eraseTitle')"
        :description="t('privacy.eraseWarning')"
        :submit-label="t('privacy.eraseForGood')"
        destructive
      >
        <template #trigger>
          <UButton
            icon="i-lucide-trash-2"
            color="error"
            variant="outline"
            size="lg"
            :label="t('privacy.erase')"
          />
        </template>
        <UFormField
          :error="form.field('email').error && t('privacy.wrongAddress')"
          :label="t('settings.typeName', { name: account?.user.email })"
          :ui="{ label: 'wrap-anywhere' }"
        >
          <EmailInput v-model="form.values.email" autocomplete="off" />
        </UFormField>
        <ul v-if="owned.length" class="space-y-3 text-sm">
          <li v-for="{ id, name, slug } in owned" :key="id">
            <p class="font-medium wrap-anywhere text-highlighted">{{ name }}</p>
            <p class="mt-1 flex flex-wrap gap-x-4 gap-y-2 text-primary underline">
              <NuxtLink :to="localePath(`/${slug}/team`)">{{
                t('permissions.team.transfer_ownership')
              }}</NuxtLink>
              <NuxtLink :to="localePath(`/${slug}/settings`)">{{ t('settings.delete') }}</NuxtLink>
            </p>
          </li>
        </ul>
      </FormDialog>
    </div>
  </FormSection>
</template>
