import { permissionsOfBuiltInRole } from '@repo/contracts'
import { app } from '#testing'

const heldBy = ({ builtIn, permissions }) =>
  builtIn ? permissionsOfBuiltInRole(builtIn) : permissions
const beyond = (some, allowed = []) => some.filter((one) => !allowed.includes(one))

/** The tenants as they are stored, read without the code under test. */
export async function snapshot({ tenantIds }) {
  const rows = await app.system.tenant.findMany({
    where: { id: { in: tenantIds } },
    include: {
      roles: { orderBy: { id: 'asc' } },
      invitations: { orderBy: { id: 'asc' } },
      memberships: {
        include: { user: true, role: true, apiKeys: true },
        orderBy: { userId: 'asc' },
      },
    },
    orderBy: { id: 'asc' },
  })

  return {
    tenants: rows.map((tenant) => ({
      ...tenant,
      isOpen: !tenant.deletedAt,
      held: Object.fromEntries(
        tenant.memberships.map(({ userId, role }) => [userId, heldBy(role)]),
      ),
      grants: Object.fromEntries(tenant.roles.map((role) => [role.id, heldBy(role)])),
    })),
  }
}

export function problemsAfter(played, { before, after }, world) {
  return after.tenants.flatMap((now) => {
    const then = before.tenants.find(({ id }) => id === now.id)
    noteWidening(then, now, world.widened)
    const checks = [
      oneOwner,
      noGainBeyondGiver,
      noLossToALesser,
      noOutdatedInvitation,
      noImpersonatedChange,
    ]
    return checks
      .flatMap((check) => check({ played, then, now, ...world }) || [])
      .map((problem) => `After ${played.move}, ${problem}`)
  })
}

/** What is added to a role is granted by whoever adds it, and not by those who had invited to it. */
function noteWidening(then, now, widened) {
  for (const { id, roleId } of then.invitations) {
    widened[id] = [...(widened[id] ?? []), ...beyond(now.grants[roleId], then.grants[roleId])]
  }
}

function oneOwner({ now }) {
  const owners = now.memberships.filter(({ role }) => role.builtIn === 'owner')
  const isUsable =
    owners.length === 1 && owners[0].userId === now.ownerId && !owners[0].user.disabledAt
  return now.isOpen && !isUsable && 'a tenant has no one usable owner'
}

function powersOf({ caller, tenantId }, then) {
  const held = (tenantId === then.id && then.held[caller.userId]) || []
  return caller?.only ? held.filter((one) => caller.only.includes(one)) : held
}

function noGainBeyondGiver({ played, then, now }) {
  const given = powersOf(played, then)
  const keys = (tenant) => tenant.memberships.flatMap(({ apiKeys }) => apiKeys)
  const gained = [
    ...Object.entries(now.held).flatMap(([userId, held]) => beyond(held, then.held[userId])),
    ...Object.entries(now.grants).flatMap(([roleId, held]) => beyond(held, then.grants[roleId])),
    ...keys(now)
      .filter(({ id }) => !keys(then).some((key) => key.id === id))
      .flatMap(({ permissions }) => permissions),
  ]
  return beyond(gained, given).map((one) => `${one} was gained from someone who lacked it`)
}

function noLossToALesser({ played, then, now }) {
  if (!played.caller) return []
  const rank = [
    ...powersOf(played, then),
    ...(played.caller.only ? permissionsOfBuiltInRole('member') : []),
  ]
  return Object.entries(then.held)
    .filter(
      ([userId, held]) =>
        userId !== played.caller.userId && beyond(held, now.held[userId]).length > 0,
    )
    .filter(([, held]) => beyond(held, rank).length > 0)
    .map(() => 'someone lost a permission to a caller who held less')
}

function noOutdatedInvitation({ now, widened }) {
  return now.invitations
    .filter(({ state }) => state === 'pending')
    .flatMap(({ id, invitedById, roleId }) =>
      beyond(['team.invite', ...beyond(now.grants[roleId], widened[id])], now.held[invitedById]),
    )
    .map((one) => `a pending invitation needs ${one}, which its sender lacks`)
}

function noImpersonatedChange({ played }) {
  return played.caller?.isImpersonator && played.status < 300 && 'an impersonator changed the team'
}
