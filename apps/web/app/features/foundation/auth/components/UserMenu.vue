<script setup lang="ts">
import type { DropdownMenuItem } from '@nuxt/ui'
import InitialsAvatar from '~/common/components/InitialsAvatar.vue'
import { useNotify } from '~/common/composables/use-notify'
import { useLanguage } from '../composables/use-language'
import { useSession } from '../composables/use-session'
import { useSignOut } from '../composables/use-sign-out'

const { t } = useI18n()
const { account } = useSession()
const localePath = useLocalePath()
const language = useLanguage()
const colorMode = useColorMode()
const signOut = useSignOut()
const notify = useNotify()

watch(signOut.error, (error) => {
  if (error) notify.error(error.message)
})

const items = computed<DropdownMenuItem[][]>(() => [
  [{ type: 'label', label: account.value?.user.email }],
  [
    { label: t('account.title'), icon: 'i-lucide-user-round', to: localePath('/account') },
    ...(account.value?.user.platformRole
      ? [{ label: t('admin.title'), icon: 'i-lucide-shield', to: localePath('/admin') }]
      : []),
    {
      label: t('common.language'),
      icon: 'i-lucide-languages',
      children: language.options.value.map(({ value, label }) => ({
        label,
        type: 'checkbox',
        checked: value === language.current.value,
        onSelect: () => void language.choose(value),
      })),
    },
    {
      label: t('userMenu.theme'),
      icon: 'i-lucide-sun-moon',
      children: ['light', 'dark', 'system'].map((theme) => ({
        label: t(`userMenu.themes.${theme}`),
        type: 'checkbox',
        checked: theme === colorMode.preference,
        onSelect: () => (colorMode.preference = theme),
      })),
    },
  ],
  [{ label: t('auth.signOut'), icon: 'i-lucide-log-out', onSelect: () => void signOut.run() }],
])
</script>

<template>
  <UDropdownMenu v-if="account" :items :content="{ align: 'start' }" :ui="{ content: 'w-52' }">
    <UButton
      trailing-icon="i-lucide-chevrons-up-down"
      color="neutral"
      variant="ghost"
      size="lg"
      block
    >
      <InitialsAvatar :name="account.user.name" :src="account.user.avatarUrl" size="xs" />
      <span class="sr-only">{{ t('userMenu.label') }}</span>
      <span class="truncate">{{ account.user.name }}</span>
    </UButton>
  </UDropdownMenu>
</template>
