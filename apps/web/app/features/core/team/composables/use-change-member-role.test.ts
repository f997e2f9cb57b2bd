import { flushPromises } from '@vue/test-utils'
import { beforeEach, expect, test, vi } from 'vitest'
import { ApiError } from '~/common/api/api-error'
import { useSession } from '~/features/foundation/auth'
import { inComponent } from '~~/test/in-component'
import { sampleAccount } from '~~/test/samples'
import { useTeamApi } from '../api/use-team-api'
import { useTeamStore } from '../stores/team'
import { useChangeMemberRole } from './use-change-member-role'
import { useTeamMembers } from './use-team-members'

vi.mock('../api/use-team-api')

const admin = { id: 'r-admin', name: 'admin' }
const refusal = new ApiError({ status: 409, code: 'CANNOT_CHANGE_OWNER', message: 'Refused.' })
const listWith = (name) => ({ data: [{ id: 'u1', role: { id: `r-${name}`, name } }] })
const shownRole = () => useTeamStore().members?.data[0].role.name

async function openTeam(slug, list) {
  const answer = Promise.withResolvers()
  vi.mocked(useTeamApi).mockReturnValue({
    listRoles: async () => [],
    listMembers: async () => list,
    changeMemberRole: () => answer.promise,
  })
  const { run } = await inComponent(() => {
    useTeamMembers()
    return useChangeMemberRole()
  }, `/en/${slug}/team`)
  await flushPromises()
  return { run, answer }
}

beforeEach(() => useSession().begin(sampleAccount({ acme: 'owner', globex: 'owner' })))

test('a new role shows before the API answers, and stays when it agrees', async () => {
  const { run, answer } = await openTeam('acme', listWith('member'))

  const change = run('u1', admin)
  expect(shownRole()).toBe('admin')
  answer.resolve()
  await change

  expect(shownRole()).toBe('admin')
})

test('a refused role is rolled back, with the reason', async () => {
  const { run, answer } = await openTeam('acme', listWith('member'))

  const change = run('u1', admin)
  answer.reject(refusal)
  await change
  await flushPromises()

  expect(shownRole()).toBe('member')
  expect(useToast().toasts.value.at(-1).title).toBe('Refused.')
})

test('a rollback after a switch leaves the same person’s role in the new tenant alone', async () => {
  const { run, answer } = await openTeam('acme', listWith('of acme'))
  const change = run('u1', admin)

  await openTeam('globex', listWith('of globex'))
  answer.reject(refusal)
  await change

  expect(shownRole()).toBe('of globex')
})

test('members that arrive after a switch never reach the store', async () => {
  const late = Promise.withResolvers()
  await openTeam('acme', late.promise)
  await openTeam('globex', listWith('of globex'))

  late.resolve(listWith('of acme'))
  await flushPromises()

  expect(shownRole()).toBe('of globex')
})
