<script setup lang="ts">
import CardPage from '~/common/components/CardPage.vue'
import { AccountShell } from '~/features/foundation/auth'
import { CreateTenantForm } from '~/features/foundation/tenant'

definePageMeta({ layout: false, middleware: 'signed-in' })

const { t } = useI18n()
const localePath = useLocalePath()
</script>

<template>
  <AccountShell>
    <CardPage :title="t('tenant.createAnother')" :description="t('tenant.createHint')">
      <CreateTenantForm />
      <template #footer>
        <NuxtLink :to="localePath('/dashboard')" class="font-medium text-primary underline">
          {{ t('common.cancel') }}
        </NuxtLink>
      </template>
    </CardPage>
  </AccountShell>
</template>
