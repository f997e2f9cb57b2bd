<script setup lang="ts">
import { InvitationList, SeatUsage } from '~/features/core/team'

definePageMeta({ permission: 'team.invite' })
</script>

<template>
  <div class="space-y-6">
    <SeatUsage />
    <InvitationList />
  </div>
</template>
