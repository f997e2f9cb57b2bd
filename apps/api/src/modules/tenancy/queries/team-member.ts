import type { TeamMember } from '@repo/contracts'
import type { Prisma } from '#prisma'

export const withUserAndRole = {
  select: {
    userId: true,
    roleId: true,
    joinedAt: true,
    user: { select: { name: true, email: true, avatarUrl: true } },
    role: { select: { name: true } },
  },
} satisfies Prisma.MembershipDefaultArgs

export function asTeamMember(row: Prisma.MembershipGetPayload<typeof withUserAndRole>): TeamMember {
  const { userId, user, roleId, role, joinedAt } = row
  return { id: userId, ...user, role: { id: roleId, name: role.name }, joinedAt }
}
