<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import FormSection from '~/common/components/FormSection.vue'
import ItemRow from '~/common/components/ItemRow.vue'
import SecretDialog from '~/common/components/SecretDialog.vue'
import ValueToCopy from '~/common/components/ValueToCopy.vue'
import { useFormat } from '~/common/composables/use-format'
import { useScimTokens } from '../composables/use-provisioning'
import GroupRoles from './GroupRoles.vue'

const { t } = useI18n()
const format = useFormat()
const { tokens, error, refresh, created, create, revoke } = useScimTokens()

const lastUse = (at: Date | null) =>
  at ? t('scim.lastUsed', { date: format.dateTime(at) }) : t('scim.neverUsed')
</script>

<template>
  <FormSection :title="t('scim.title')" :description="t('scim.hint')">
    <AsyncContent v-slot="{ data }" :data="tokens" :error :rows="1" @retry="refresh()">
      <ValueToCopy v-if="data[0]" :label="t('scim.baseUrl')" :value="data[0].baseUrl" />
      <ItemRow
        v-for="{ id, hint, lastUsedAt } in data"
        :key="id"
        icon="i-lucide-key-round"
        class="rounded-lg border border-default"
        :title="`…${hint}`"
        :details="[lastUse(lastUsedAt)]"
      >
        <ConfirmDialog
          :title="t('scim.revoke')"
          :description="t('scim.revokeWarning')"
          :confirm-label="t('scim.revoke')"
          :pending="revoke.pending"
          :error="revoke.error"
          @confirm="revoke.run(id)"
        >
          <UButton color="neutral" variant="ghost" :label="t('scim.revoke')" />
        </ConfirmDialog>
      </ItemRow>
    </AsyncContent>
    <ErrorAlert v-if="create.error" :message="create.error.message" />
    <UButton
      color="neutral"
      variant="outline"
      :label="t('scim.create')"
      :loading="create.pending"
      @click="create.run()"
    />
    <SecretDialog
      v-if="created"
      :title="t('scim.token')"
      :description="t('scim.tokenHint')"
      :secret="created.token"
      @close="created = undefined"
    />
    <GroupRoles />
  </FormSection>
</template>
