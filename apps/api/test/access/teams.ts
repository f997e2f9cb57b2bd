import { randomUUID } from 'node:crypto'
import { permissions, permissionsOfBuiltInRole } from '@repo/contracts'
import { actingAs, addToTenant, app, client, createPlatformAdmin, createRole } from '#testing'
import { createUser, createUserWithTenant } from '#testing'
import { createToken } from '#platform/crypto'

const PLAIN = permissionsOfBuiltInRole('member')
const POWERS = ['team.invite', 'team.remove', 'team.manage', 'roles.manage', 'tenant.update']

/** Two tenants that share some people, and three outsiders. */
export async function createTeams() {
  const owned = [await createUserWithTenant(), await createUserWithTenant()]
  const others = await Promise.all(Array.from({ length: 7 }, () => createUser()))

  for (const [index, { tenant }] of owned.entries()) {
    await createRole(tenant, 'Recruiter', [...PLAIN, 'team.invite', 'tenant.update'])
    await createRole(tenant, 'Manager', [...PLAIN, ...POWERS])
    for (const [place, role] of ['admin', 'Manager', 'Recruiter'].entries()) {
      await addToTenant(others[index + place], tenant, role)
    }
  }
  return {
    tenantIds: owned.map(({ tenant }) => tenant.id),
    users: [...owned.map(({ user }) => user), ...others],
    keys: [],
    impersonators: [],
    /** For each invitation, what its role was given later by someone else. */
    widened: {},
  }
}

const pick = (dice, items) => items[dice.pop() % items.length]
const some = (dice) => {
  const bits = dice.pop()
  return [
    ...PLAIN,
    ...permissions.filter((one, place) => !PLAIN.includes(one) && (bits >> place) % 2),
  ]
}

/** Mostly a member in person. Sometimes a key, an impersonator, or anyone at all, former members included. */
function pickCaller(world, tenant, dice) {
  const ofTenant = (list) => list.filter(({ tenantId }) => tenantId === tenant.id)
  const inPerson = (users) => users.map(({ id, cookie }) => ({ userId: id, headers: { cookie } }))
  const members = inPerson(world.users.filter(({ id }) => id in tenant.held))
  const kinds = [
    members,
    members,
    members,
    members,
    ofTenant(world.keys),
    ofTenant(world.impersonators),
    inPerson(world.users),
  ]
  return pick(
    dice,
    pick(
      dice,
      kinds.filter(({ length }) => length > 0),
    ),
  )
}

/** A request under an open tenant. `describe` gives its method, path and body, or nothing if it cannot be made. */
const inTenant = (describe) => async (world, state, dice) => {
  const tenant = pick(
    dice,
    state.tenants.filter(({ isOpen }) => isOpen),
  )
  if (!tenant) return undefined
  const caller = pickCaller(world, tenant, dice)
  const [method, path, body] = describe({ world, tenant, dice }) ?? []
  if (!method) return undefined

  const response = await client(caller.headers, tenant.id)[method](`/tenant/{id}${path}`, body)
  return { status: response.status, data: response.body.data, tenantId: tenant.id, caller, body }
}

const anyMember = ({ tenant, dice }) => pick(dice, Object.keys(tenant.held))
const anyRole = ({ tenant, dice }) => pick(dice, tenant.roles).id

const invite = inTenant((at) => {
  const outsider = pick(
    at.dice,
    at.world.users.filter(({ id }) => !(id in at.tenant.held)),
  )
  return outsider && ['post', '/team/invitations', { email: outsider.email, role_id: anyRole(at) }]
})
const makeKey = inTenant(({ dice }) => [
  'post',
  '/api-keys',
  {
    name: 'Key',
    permissions: pick(dice, [
      POWERS,
      ['team.invite', ...PLAIN],
      permissionsOfBuiltInRole('admin'),
      permissions,
    ]),
  },
])

export const moves = {
  invite,
  inviteAgain: invite,
  changeRole: inTenant((at) => [
    'patch',
    `/team/members/${anyMember(at)}`,
    { role_id: anyRole(at) },
  ]),
  createRole: inTenant(({ dice }) => [
    'post',
    '/team/roles',
    { name: randomUUID(), permissions: some(dice) },
  ]),
  editRole: inTenant(({ tenant, dice }) => {
    const role = pick(
      dice,
      tenant.roles.filter(({ builtIn }) => !builtIn),
    )
    return [
      'patch',
      `/team/roles/${role.id}`,
      { permissions: pick(dice, [some(dice), [...PLAIN, 'team.invite'], PLAIN]) },
    ]
  }),
  remove: inTenant((at) => ['delete', `/team/members/${anyMember(at)}`]),
  leave: inTenant(({ dice }) => (dice.pop() % 2 ? undefined : ['post', '/team/leave'])),
  transfer: inTenant((at) => ['post', '/team/transfer-ownership', { user_id: anyMember(at) }]),

  async makeKey(world, ...rest) {
    const played = await makeKey(world, ...rest)
    if (played?.status !== 201) return played
    const { tenantId, caller, data } = played
    const headers = { authorization: `Bearer ${data.token}` }
    world.keys.push({
      tenantId,
      userId: caller.userId,
      headers,
      keyId: data.id,
      only: data.permissions,
    })
    return played
  },

  /** Of any invitation that was ever sent, whatever became of it. Its link is replaced by one that we know. */
  async accept(world, state, dice) {
    const invitation = pick(
      dice,
      state.tenants
        .flatMap(({ invitations }) => invitations)
        .filter(({ state }) => state !== 'accepted'),
    )
    if (!invitation) return undefined
    const { secret, hash } = createToken()
    await app.system.invitation.update({ where: { id: invitation.id }, data: { tokenHash: hash } })

    const guest = world.users.find(({ email }) => email === invitation.email)
    const { status } = await actingAs(guest).post(`/invitations/${secret}/accept`)
    return {
      status,
      tenantId: invitation.tenantId,
      invitation,
      caller: { userId: invitation.invitedById },
    }
  },

  async impersonate(world, state, dice) {
    const tenant = pick(dice, state.tenants)
    if (!tenant) return undefined
    const [admin, userId] = [await createPlatformAdmin(), anyMember({ tenant, dice })]
    const { status } = await actingAs(admin).post('/admin/impersonation', {
      user_id: userId,
      tenant_id: tenant.id,
      reason: 'A test',
    })
    if (status === 201)
      world.impersonators.push({
        tenantId: tenant.id,
        userId,
        headers: { cookie: admin.cookie },
        isImpersonator: true,
      })
    return { status }
  },

  async erase(world, _, dice) {
    if (dice.pop() % 2) return undefined
    return { status: (await actingAs(pick(dice, world.users)).delete('/auth/me')).status }
  },
}
