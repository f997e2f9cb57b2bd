<script setup lang="ts">
import { InvoiceDetail } from '~/features/core/billing'

const invoiceId = String(useRoute().params.invoiceId)
</script>

<template>
  <div><InvoiceDetail :invoice-id /></div>
</template>
