<script setup lang="ts">
import { MemberList } from '~/features/core/team'
</script>

<template>
  <div class="space-y-6"><MemberList /></div>
</template>
