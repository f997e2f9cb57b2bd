<script setup lang="ts">
import { FeatureList } from '~/features/core/admin-catalog'
</script>

<template>
  <FeatureList />
</template>
