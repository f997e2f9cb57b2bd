<script setup lang="ts">
import { InvoiceList } from '~/features/core/billing'
</script>

<template>
  <div class="space-y-6"><InvoiceList /></div>
</template>
