<script setup lang="ts">
import SidebarShell from '~/common/components/SidebarShell.vue'
import { useAction } from '~/common/composables/use-action'
import { SecondFactorPrompt, useAccount, UserMenu } from '~/features/foundation/auth'
import { useAdminPath } from '../composables/use-admin-path'

const { menu } = defineProps<{ menu: { path: string; icon: string; label: string }[][] }>()

const { t } = useI18n()
const localePath = useLocalePath()
const adminPath = useAdminPath()
const { account, reload } = useAccount()
const { currentRoute } = useRouter()

const items = computed(() => [
  ...menu.map((group) =>
    group.map(({ label, icon, path }) => ({
      label,
      icon,
      to: adminPath(path),
      active: path ? `${currentRoute.value.path}/`.startsWith(`${adminPath(path)}/`) : undefined,
      exact: !path,
    })),
  ),
  [
    { label: t('admin.pricingPage'), icon: 'i-lucide-eye', to: localePath('/pricing') },
    ...(account.value?.tenants.length
      ? [{ label: t('admin.leave'), icon: 'i-lucide-building-2', to: localePath('/dashboard') }]
      : []),
  ],
])

// Another tab may have begun an impersonation, which closes the back office.
useRuntimeHook('api:forbidden', useAction(reload).run)
</script>

<template>
  <SidebarShell :home="adminPath('')" :items>
    <template #place>
      <p
        class="flex items-center gap-2 rounded-lg border border-default bg-default px-2.5 py-2 text-sm font-medium text-highlighted"
      >
        <UIcon name="i-lucide-shield" class="size-5 text-primary" />
        {{ t('admin.title') }}
      </p>
    </template>
    <template #user><UserMenu /></template>
    <SecondFactorPrompt
      v-if="account?.backOfficeRequiresSecondFactor && !account.hasSecondFactor"
      :title="t('admin.secondFactorRequired')"
    />
    <slot v-else />
  </SidebarShell>
</template>
