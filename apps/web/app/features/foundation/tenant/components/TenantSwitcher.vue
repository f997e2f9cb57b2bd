<script setup lang="ts">
import type { DropdownMenuItem } from '@nuxt/ui'
import { initialsOf } from '@repo/contracts'
import InitialsAvatar from '~/common/components/InitialsAvatar.vue'
import { useSession } from '~/features/foundation/auth'
import { useCurrentTenant } from '../composables/use-current-tenant'

const { t } = useI18n()
const localePath = useLocalePath()
const { account } = useSession()
const { tenant } = useCurrentTenant()

const items = computed<DropdownMenuItem[][]>(() => [
  (account.value?.tenants ?? []).map(({ id, name, slug, logoUrl }) => ({
    label: name,
    avatar: { text: initialsOf(name), src: logoUrl ?? undefined, 'aria-hidden': true },
    type: 'checkbox',
    checked: id === tenant.value?.id,
    onSelect: () => void navigateTo(localePath(`/${slug}`)),
  })),
  [{ label: t('tenant.createAnother'), icon: 'i-lucide-plus', to: localePath('/new') }],
])
</script>

<template>
  <UDropdownMenu
    v-if="tenant"
    :ui="{ content: 'max-w-80 min-w-56' }"
    :items
    :content="{ align: 'start' }"
  >
    <UButton
      trailing-icon="i-lucide-chevrons-up-down"
      color="neutral"
      variant="outline"
      size="lg"
      block
    >
      <InitialsAvatar :name="tenant.name" :src="tenant.logoUrl" size="xs" />
      <span class="sr-only">{{ t('tenant.switch') }}</span>
      <span class="truncate">{{ tenant.name }}</span>
    </UButton>
  </UDropdownMenu>
</template>
