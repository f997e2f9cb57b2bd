import { mountSuspended } from '@nuxt/test-utils/runtime'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { useSession } from '~/features/foundation/auth'
import { sampleAccount } from '~~/test/samples'
import { useReceivedInvitation } from '../composables/use-received-invitation'
import ReceivedInvitation from './ReceivedInvitation.vue'

vi.mock('../composables/use-received-invitation')

const pending = {
  email: 'user@example.test',
  status: 'pending',
  tenant: { name: 'Acme', slug: 'acme' },
  role: { name: 'member' },
  invitedBy: null,
  hasAccount: true,
}

async function show(changes) {
  const invitation = ref(changes && { ...pending, ...changes })
  vi.mocked(useReceivedInvitation).mockReturnValue({ invitation, error: ref(), refresh: vi.fn() })
  const page = await mountSuspended(ReceivedInvitation, { props: { token: 't1' }, route: '/en' })
  onTestFinished(() => page.unmount())
  return page
}

const actionsOf = (page) => page.findAll('a, button').map((one) => one.text())

beforeEach(() => useSession().end())

test('a visitor with no account signs up with the invited address', async () => {
  const page = await show({ hasAccount: false })

  expect(actionsOf(page)).toEqual(['Create account', 'Decline'])
  expect(page.get('[name=email]').element).toMatchObject({ value: pending.email, readOnly: true })
})

test('a visitor with an account signs in and comes back', async () => {
  const link = new URL((await show({})).get('a').attributes('href'), location.origin)

  expect(link.pathname).toBe('/en/login')
  expect(link.searchParams.get('redirect')).toBe('/en/invitations?token=t1')
})

test.each([
  ['user@example.test', ['Accept the invitation', 'Decline']],
  ['other@example.test', ['Sign out and continue']],
])('an invitation for %s offers user@example.test %j', async (email, actions) => {
  useSession().begin(sampleAccount({}))

  expect(actionsOf(await show({ email }))).toEqual(actions)
})

test.each([
  [{ status: 'expired' }, 'has expired'],
  [{ status: 'accepted' }, 'has been accepted'],
  [{ status: 'declined' }, 'has been declined'],
  [{ status: 'revoked' }, 'has been withdrawn'],
  [null, 'leads to no invitation'],
])('the invitation %j says that it "%s", and offers a way on', async (changes, words) => {
  const page = await show(changes)

  expect(page.text()).toContain(words)
  expect(actionsOf(page)).toHaveLength(1)
})
