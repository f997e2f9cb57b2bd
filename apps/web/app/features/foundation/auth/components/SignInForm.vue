<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import { useOnward } from '../composables/use-onward'
import { useSignInForm } from '../composables/use-sign-in-form'

/** The other ways in. */
defineSlots<{ default?(props: { remember: boolean }): unknown }>()

const { t } = useI18n()
const localePath = useLocalePath()
const { query } = useOnward()
const form = useSignInForm()
</script>

<template>
  <AppForm :form :submit-label="t('auth.signIn')">
    <UFormField v-bind="form.field('email')" :label="t('auth.email')">
      <EmailInput v-model="form.values.email" autocomplete="username" />
    </UFormField>
    <UFormField v-bind="form.field('password')" :label="t('auth.password')">
      <UInput
        v-model="form.values.password"
        type="password"
        autocomplete="current-password"
        size="lg"
      />
    </UFormField>
    <div class="flex flex-wrap items-center justify-between gap-3">
      <UCheckbox v-model="form.values.remember" :label="t('auth.remember')" />
      <NuxtLink
        :to="{ path: localePath('/forgot-password'), query }"
        class="text-sm font-medium text-primary underline"
        >{{ t('password.forgot') }}</NuxtLink
      >
    </div>
  </AppForm>
  <template v-if="$slots.default">
    <USeparator :label="t('auth.or')" decorative class="py-1" />
    <slot :remember="form.values.remember" />
  </template>
</template>
