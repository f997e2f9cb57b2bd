<script setup lang="ts">
import { NotificationList } from '~/features/core/inbox'
import { SettingsForm } from '~/features/core/layered-settings'
</script>

<template>
  <div class="space-y-6">
    <NotificationList />
    <SettingsForm scope="user" />
  </div>
</template>
