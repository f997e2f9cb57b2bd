<script setup lang="ts">
import { UserList } from '~/features/core/admin-users'
</script>

<template>
  <UserList />
</template>
