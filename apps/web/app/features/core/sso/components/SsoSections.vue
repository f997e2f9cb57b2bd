<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import { useSsoSetup } from '../composables/use-connection'
import ProviderSection from './ProviderSection.vue'
import RulesSection from './RulesSection.vue'
import TestSection from './TestSection.vue'

const { data: setup, error, refresh } = useSsoSetup()
</script>

<template>
  <AsyncContent v-slot="{ data }" :data="setup" :error @retry="refresh()">
    <ProviderSection :setup="data" />
    <template v-if="data.connection">
      <TestSection :test="data.connection.lastTest" />
      <RulesSection :connection="data.connection" />
    </template>
  </AsyncContent>
</template>
