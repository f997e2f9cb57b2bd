import { expect, test } from 'vitest'
import { routes } from '../routes.ts'
import { decodeResponse, encodeRequest, encodeResponse } from './messages.ts'

const { getTenant, listMembers } = routes
const member = {
  id: '01900000-0000-7000-8000-000000000001',
  name: 'Test User',
  email: 'user@example.test',
  avatarUrl: null,
  role: { id: '01900000-0000-7000-8000-000000000002', name: 'owner' },
  joinedAt: new Date('2026-01-02T03:04:05Z'),
}
const meta = { currentPage: 1, lastPage: 1, perPage: 25, total: 1 }

test('a request escapes its parameters and leaves blank ones out', () => {
  const input = {
    params: { tenantId: 'a/b' },
    query: { perPage: 5, page: undefined, filter: { search: 'R&D' } },
  }

  expect(encodeRequest(listMembers, input).url).toBe(
    '/api/v1/tenant/a%2Fb/team/members?per_page=5&filter%5Bsearch%5D=R%26D',
  )
})

test('an answer holds only what its contract names, and reads back the same', () => {
  const json = encodeResponse(listMembers.response, { data: [{ ...member, hash: 'x' }], meta })

  expect(JSON.stringify(json)).not.toContain('hash')
  expect(json.data[0].joined_at).toBe('2026-01-02T03:04:05.000Z')
  expect(decodeResponse(listMembers, json)).toEqual({ data: [member], meta })
})

test('an answer that breaks its contract is an error on both sides', () => {
  expect(() => encodeResponse(getTenant.response, { tenant: {} })).toThrow()
  expect(() => decodeResponse(getTenant, { tenant: {} })).toThrow()
})
