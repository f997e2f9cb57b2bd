<script setup lang="ts">
import { ReauthenticationMethods } from '~/extension-points/reauthentication-methods'
import { ProofDialog } from '~/features/foundation/auth'
</script>

<template>
  <ProofDialog v-slot="context">
    <ReauthenticationMethods v-bind="context" />
  </ProofDialog>
</template>
