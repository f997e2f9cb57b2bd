<script setup lang="ts">
import { CurrencyList } from '~/features/core/admin-catalog'
</script>

<template>
  <CurrencyList />
</template>
