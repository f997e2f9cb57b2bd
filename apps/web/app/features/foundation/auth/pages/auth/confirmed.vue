<script setup lang="ts">
import CardPage from '~/common/components/CardPage.vue'
import { AccountShell, announceProof } from '~/features/foundation/auth'

definePageMeta({ layout: false, middleware: 'signed-in' })

const { t } = useI18n()

onMounted(announceProof)
</script>

<template>
  <AccountShell>
    <CardPage :title="t('proof.done')" :description="t('proof.doneHint')" />
  </AccountShell>
</template>
