<script setup lang="ts">
import type { SsoSetup } from '@repo/contracts'
import FormSection from '~/common/components/FormSection.vue'
import ValueToCopy from '~/common/components/ValueToCopy.vue'
import ConnectionFacts from './ConnectionFacts.vue'
import OidcDialog from './OidcDialog.vue'
import SamlDialog from './SamlDialog.vue'

defineProps<{ setup: SsoSetup }>()

const { t } = useI18n()
</script>

<template>
  <FormSection :title="t('sso.provider.title')" :description="t('sso.provider.hint')">
    <ConnectionFacts v-if="setup.connection" :connection="setup.connection" />
    <div v-if="setup.connection?.protocol !== 'oidc'" class="space-y-3">
      <h3 class="font-medium text-highlighted">{{ t('sso.saml.title') }}</h3>
      <ValueToCopy :label="t('sso.saml.acsUrl')" :value="setup.acsUrl" />
      <ValueToCopy :label="t('sso.saml.ourEntityId')" :value="setup.entityId" />
      <SamlDialog :setup />
    </div>
    <div v-if="setup.connection?.protocol !== 'saml'" class="space-y-3">
      <h3 class="font-medium text-highlighted">{{ t('sso.oidc.title') }}</h3>
      <ValueToCopy :label="t('sso.oidc.redirectUri')" :value="setup.redirectUri" />
      <OidcDialog :setup />
    </div>
  </FormSection>
</template>
