<script setup lang="ts">
import { pages } from '@repo/contracts'
import { AccountShell, useSession } from '~/features/foundation/auth'

definePageMeta({ layout: false, middleware: 'signed-in' })

const { t } = useI18n()
const localePath = useLocalePath()
const { account } = useSession()

const tabs = computed(() => [
  { label: t('account.profile'), to: localePath('/account'), exact: true },
  { label: t('account.security'), to: localePath(pages.security) },
  { label: t('inbox.title'), to: localePath('/account/notifications') },
])

useHead({ title: () => t('account.title') })
</script>

<template>
  <AccountShell>
    <div class="mx-auto w-full max-w-4xl space-y-6 p-4 sm:p-6">
      <div class="flex items-center gap-3">
        <UButton
          :to="localePath('/dashboard')"
          icon="i-lucide-arrow-left"
          color="neutral"
          variant="ghost"
          class="rtl:-scale-x-100"
          :aria-label="t('dashboard.title')"
        />
        <div class="min-w-0">
          <h1 class="text-2xl font-semibold tracking-tight text-highlighted">
            {{ t('account.title') }}
          </h1>
          <p class="truncate text-muted">{{ account?.user.email }}</p>
        </div>
      </div>
      <UNavigationMenu
        :items="tabs"
        highlight
        :aria-label="t('account.title')"
        class="border-b border-default"
      />
      <NuxtPage />
    </div>
  </AccountShell>
</template>
