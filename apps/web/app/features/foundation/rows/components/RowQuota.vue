<script setup lang="ts">
import { FeatureGate, QuotaMeter, useEntitlements } from '~/features/foundation/entitlements'

const { feature } = defineProps<{ feature: string }>()

const { find } = useEntitlements()
const quota = computed(() => find(feature))
</script>

<template>
  <FeatureGate :feature>
    <QuotaMeter
      v-if="quota && quota.limit !== null"
      :label="quota.name"
      :used="quota.used ?? 0"
      :limit="quota.limit"
      class="rounded-xl bg-muted p-4"
    />
  </FeatureGate>
</template>
