<script setup lang="ts">
import { ProductList } from '~/features/core/admin-catalog'
</script>

<template>
  <ProductList />
</template>
