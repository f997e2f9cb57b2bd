<script setup lang="ts">
import type { SsoConnection } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import ItemRow from '~/common/components/ItemRow.vue'
import { useFormat } from '~/common/composables/use-format'
import { useDisconnect } from '../composables/use-connection'

const { connection } = defineProps<{ connection: SsoConnection }>()

const { t } = useI18n()
const format = useFormat()
const { run, pending, error } = useDisconnect()
const certificates = computed(() =>
  connection.certificates.map(({ subject, expiresAt }) =>
    t('sso.saml.certificate', { subject, date: format.date(expiresAt) }),
  ),
)
</script>

<template>
  <ItemRow
    icon="i-lucide-building-2"
    class="rounded-lg border border-default"
    :title="connection.issuer"
    :details="certificates"
  >
    <ConfirmDialog
      :title="t('sso.provider.disconnect')"
      :description="t('sso.provider.disconnectWarning')"
      :confirm-label="t('sso.provider.disconnect')"
      :pending
      :error
      @confirm="run()"
    >
      <UButton color="neutral" variant="ghost" :label="t('sso.provider.disconnect')" />
    </ConfirmDialog>
  </ItemRow>
</template>
