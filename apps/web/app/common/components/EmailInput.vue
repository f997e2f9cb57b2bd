<script setup lang="ts">
const model = defineModel<string>({ required: true })
</script>

<template>
  <!-- With `type="email"`, Chrome rewrites an international domain, and turns ß into ss as it does. -->
  <UInput
    v-model="model"
    inputmode="email"
    autocapitalize="none"
    autocorrect="off"
    spellcheck="false"
    size="lg"
  />
</template>
