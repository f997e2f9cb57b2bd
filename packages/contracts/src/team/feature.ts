import { admins, defineFeature, owner } from '../feature/define-feature.ts'

export default defineFeature({
  permissions: {
    'team.invite': admins,
    'team.remove': admins,
    'team.manage': admins,
    'team.transfer_ownership': owner,
    'roles.manage': admins,
  },
  errors: {
    CANNOT_CHANGE_SELF: 409,
    CANNOT_CHANGE_OWNER: 409,
    CANNOT_ASSIGN_OWNER: 409,
    OWNER_CANNOT_LEAVE: 409,
    ROLE_IS_BUILT_IN: 409,
    TOO_MANY_ROLES: 409,
    SEAT_LIMIT_REACHED: 409,
    ALREADY_MEMBER: 409,
    ALREADY_INVITED: 409,
    INVITATION_EXPIRED: 409,
    INVITATION_NOT_PENDING: 409,
    INVITATION_FOR_ANOTHER_ADDRESS: 403,
  },
  notifications: {
    'member.joined': { to: 'team.invite', channels: ['in_app'], page: '/team' },
  },
})
