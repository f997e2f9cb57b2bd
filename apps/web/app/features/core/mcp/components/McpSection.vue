<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import CopyButton from '~/common/components/CopyButton.vue'
import FormSection from '~/common/components/FormSection.vue'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useMcpServer } from '../composables/use-mcp-server'

const { t } = useI18n()
const { tenant } = useCurrentTenant()
const { data: server, error, refresh } = useMcpServer()

function configuration(url: string): string {
  const entry = { type: 'http', url, headers: { Authorization: 'Bearer key_…' } }
  return JSON.stringify({ mcpServers: { [String(tenant.value?.slug)]: entry } }, null, 2)
}
</script>

<template>
  <FormSection :title="t('mcp.title')" :description="t('mcp.hint')">
    <AsyncContent v-slot="{ data }" :data="server" :error :rows="1" @retry="refresh()">
      <p class="text-sm">{{ t('mcp.steps') }}</p>
      <code
        dir="ltr"
        class="block rounded-lg bg-elevated p-4 text-sm wrap-anywhere whitespace-pre-wrap text-highlighted"
        >{{ configuration(data.url) }}</code
      >
      <CopyButton :text="configuration(data.url)" />
      <details class="text-sm">
        <summary class="cursor-pointer py-1 text-muted">
          {{ t('mcp.tools', { n: data.tools.length }) }}
        </summary>
        <p dir="ltr" class="mt-2 font-mono wrap-anywhere">{{ data.tools.join(', ') }}</p>
      </details>
    </AsyncContent>
  </FormSection>
</template>
