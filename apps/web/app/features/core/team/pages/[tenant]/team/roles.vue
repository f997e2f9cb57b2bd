<script setup lang="ts">
import { RoleList } from '~/features/core/team'

definePageMeta({ permission: 'roles.manage' })
</script>

<template>
  <div class="space-y-6"><RoleList /></div>
</template>
