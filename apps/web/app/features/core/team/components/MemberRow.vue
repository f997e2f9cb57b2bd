<script setup lang="ts">
import type { Role } from '@repo/contracts'
import InitialsAvatar from '~/common/components/InitialsAvatar.vue'
import { useFormat } from '~/common/composables/use-format'
import { RoleBadge } from '~/features/foundation/tenant'
import type { ListedMember } from '../composables/use-team-members'
import LeaveTeamButton from './LeaveTeamButton.vue'
import MemberRoleSelect from './MemberRoleSelect.vue'
import RemoveMemberButton from './RemoveMemberButton.vue'
import TransferOwnershipButton from './TransferOwnershipButton.vue'

defineProps<{
  member: ListedMember
  /** Those that the user may give. */
  roles: Role[]
}>()

const { t } = useI18n()
const format = useFormat()
</script>

<template>
  <div class="flex flex-wrap items-center gap-3 p-4">
    <InitialsAvatar :name="member.name" :src="member.avatarUrl" size="lg" />
    <div class="min-w-0 flex-1 basis-48">
      <p class="flex items-center gap-2 font-medium text-highlighted">
        <span class="truncate">{{ member.name }}</span>
        <span v-if="member.isSelf" class="text-sm font-normal text-muted">{{ t('team.you') }}</span>
      </p>
      <p class="truncate text-sm text-muted">{{ member.email }}</p>
    </div>
    <p class="text-sm text-muted max-md:hidden">
      {{ t('team.joined', { date: format.date(member.joinedAt) }) }}
    </p>
    <div class="flex w-full items-center gap-1 ps-12 sm:w-68 sm:ps-4">
      <div class="min-w-0 flex-1">
        <MemberRoleSelect v-if="member.canRoleBeChanged" :member :roles />
        <RoleBadge v-else :name="member.role.name" />
      </div>
      <TransferOwnershipButton v-if="member.canBeMadeOwner" :member />
      <RemoveMemberButton v-if="member.canBeRemoved" :member />
      <LeaveTeamButton v-if="member.canLeave" />
    </div>
  </div>
</template>
