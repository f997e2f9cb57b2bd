<script setup lang="ts">
import type { EmailDomain } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import ValueToCopy from '~/common/components/ValueToCopy.vue'
import { useDomainActions } from '../composables/use-domains'

const { domain } = defineProps<{ domain: EmailDomain }>()

const { t } = useI18n()
const { verify, update, remove } = useDomainActions(domain.id)
const error = computed(() => verify.error ?? update.error)
</script>

<template>
  <div class="space-y-4 rounded-lg border border-default p-4">
    <div class="flex flex-wrap items-center gap-3">
      <h3 class="min-w-0 font-medium wrap-anywhere text-highlighted">{{ domain.domain }}</h3>
      <UBadge
        :color="domain.verifiedAt ? 'success' : 'neutral'"
        variant="subtle"
        :label="domain.verifiedAt ? t('sso.domains.verified') : t('sso.domains.unverified')"
      />
      <ConfirmDialog
        :title="t('sso.domains.removeTitle', { domain: domain.domain })"
        :description="t('sso.domains.removeWarning')"
        :confirm-label="t('common.delete')"
        :pending="remove.pending"
        :error="remove.error"
        @confirm="remove.run()"
      >
        <UButton class="ms-auto" color="neutral" variant="ghost" :label="t('common.delete')" />
      </ConfirmDialog>
    </div>
    <UCheckbox
      v-if="domain.verifiedAt"
      :model-value="domain.usesSso"
      :label="t('sso.domains.usesSso')"
      @update:model-value="update.run($event === true)"
    />
    <template v-else>
      <p class="text-sm">{{ t('sso.domains.addRecord') }}</p>
      <ValueToCopy :label="t('sso.domains.recordName')" :value="domain.record.name" />
      <ValueToCopy :label="t('sso.domains.recordValue')" :value="domain.record.value" />
      <UButton :label="t('sso.domains.verify')" :loading="verify.pending" @click="verify.run()" />
    </template>
    <ErrorAlert v-if="error" :message="error.message" class="wrap-anywhere" />
  </div>
</template>
