<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import PageShell from '~/common/components/PageShell.vue'
import { EndpointDetail, useEndpoint } from '~/features/core/webhooks'
import { useCurrentTenant } from '~/features/foundation/tenant'

definePageMeta({ permission: 'webhooks.manage' })

const { t } = useI18n()
const { tenantPath } = useCurrentTenant()
const { data: endpoint, error, refresh } = useEndpoint(String(useRoute().params.endpointId))
</script>

<template>
  <PageShell :title="t('webhooks.title')" :back="tenantPath('/webhooks')">
    <AsyncContent v-slot="{ data }" :data="endpoint" :error @retry="refresh()">
      <EndpointDetail :endpoint="data" />
    </AsyncContent>
  </PageShell>
</template>
