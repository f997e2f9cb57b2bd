<script setup lang="ts">
import { brand } from '@repo/brand'
import BrandLink from '~/common/components/BrandLink.vue'
import SkipLink from '~/common/components/SkipLink.vue'
import { AnnouncementBanner, LegalLinks } from '~/features/core/site-notices'
import { LanguageSelect, useOnward, useSignInHint } from '~/features/foundation/auth'

const { t } = useI18n()
const localePath = useLocalePath()
const seemsSignedIn = useSignInHint()
const { query } = useOnward()
</script>

<template>
  <div class="flex min-h-dvh flex-col">
    <SkipLink />
    <AnnouncementBanner />
    <header class="border-b border-default">
      <UContainer class="flex min-h-16 flex-wrap items-center justify-between gap-x-2">
        <BrandLink :to="localePath('/')" />
        <nav class="flex items-center gap-1 sm:gap-2" :aria-label="t('site.navigation')">
          <UButton
            :to="localePath('/pricing')"
            :label="t('pricing.title')"
            color="neutral"
            variant="ghost"
          />
          <UButton
            v-if="seemsSignedIn"
            :to="localePath('/dashboard')"
            :label="t('dashboard.title')"
          />
          <template v-else>
            <UButton
              :to="{ path: localePath('/login'), query }"
              :label="t('auth.signIn')"
              color="neutral"
              variant="ghost"
            />
            <UButton
              :to="{ path: localePath('/register'), query }"
              :label="t('auth.signUp')"
              class="max-sm:hidden"
            />
          </template>
        </nav>
      </UContainer>
    </header>

    <main id="content" class="flex flex-1 flex-col">
      <slot />
    </main>

    <footer class="border-t border-default">
      <UContainer class="flex flex-wrap items-center justify-between gap-4 py-6">
        <p class="text-sm text-muted">© {{ brand.name }}</p>
        <LegalLinks />
        <div class="flex items-center gap-2">
          <LanguageSelect />
          <UColorModeButton />
        </div>
      </UContainer>
    </footer>
  </div>
</template>
