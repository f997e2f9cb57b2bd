import { created, one } from '@repo/contracts'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { brokenPromises, routesWithoutAccess, writesWithoutNeeds } from './contract-problems.ts'
import { routesWithoutHandler, staleEndpoints } from './contract-problems.ts'
import { describeRelease } from './describe-release.ts'
import { describeEndpoints } from './endpoints.ts'
import { formatRelease } from './release-file.ts'

const body = z.object({
  name: z.string().min(1).max(100),
  shape: z.enum(['box', 'delta']).nullish(),
  lines: z.array(z.object({ lengthCm: z.int().max(900) })).optional(),
})
const kite = z.object({
  id: z.uuid(),
  shape: z.enum(['box', 'delta']),
  owner: z.object({ name: z.string() }),
})
const route = {
  method: 'PUT',
  path: '/kites/:kiteId',
  summary: 'Fly',
  access: 'user',
  body,
  response: one(kite),
}

const released = JSON.parse(formatRelease(describeRelease([route])))
const breaks = (change) => brokenPromises([['putKite', { ...route, ...change }]], released)
const takes = (fields) => ({ body: body.extend(fields) })
const gives = (fields) => ({ response: one(kite.extend(fields)) })

test.each([
  ['is gone', { path: '/kites' }],
  ['now answers 201', { response: created(kite) }],
  ['now needs team.invite', { access: { permission: 'team.invite' } }],
  ['body.shape is gone', { body: body.omit({ shape: true }) }],
  ['body.size is now required', takes({ size: z.int() })],
  ['query.size is now required', { query: z.object({ size: z.string() }) }],
  ['body.shape is now required', takes({ shape: z.enum(['box', 'delta']).nullable() })],
  ['body.shape no longer takes null', takes({ shape: z.enum(['box', 'delta']).optional() })],
  ['body.shape no longer takes delta', takes({ shape: z.enum(['box']).nullish() })],
  ['body.name now has a maximum of 50', takes({ name: z.string().max(50) })],
  ['body.name now has a minimum of 2', takes({ name: z.string().min(2) })],
  ['body.name must now match email', takes({ name: z.email() })],
  [
    'body.lines[].length_cm now has a maximum of 9',
    takes({ lines: z.array(z.object({ lengthCm: z.int().max(9) })).optional() }),
  ],
  ['response.data.owner is gone', { response: one(kite.omit({ owner: true })) }],
  ['response.data.id may now be null', gives({ id: z.uuid().nullable() })],
  ['response.data.id may now be left out', gives({ id: z.uuid().optional() })],
  ['response.data.id may now be integer', gives({ id: z.int() })],
  ['response.data.shape is no longer ever delta', gives({ shape: z.enum(['box']) })],
])('a released route is held to its word: %s', (problem, change) => {
  expect(breaks(change)).toEqual([
    expect.stringContaining(`PUT /kites/{id} ${problem}, which breaks`),
  ])
})

test.each([
  ['a new name for a parameter', { path: '/kites/:id' }],
  ['wider access', { access: 'public' }],
  ['an optional field', takes({ tail: z.object({ colour: z.string() }).optional() })],
  ['a field with a default', takes({ size: z.int().default(1) })],
  ['looser bounds', takes({ name: z.string().max(200).nullish() })],
  ['a new value', takes({ shape: z.enum(['box', 'delta', 'sled']).nullish() })],
  ['more in the answer', gives({ size: z.int(), shape: z.enum(['box', 'delta', 'sled']) })],
])('%s needs no new release', (_, change) => {
  expect(breaks(change)).toEqual([])
})

test('a new route needs no new release, but its line in the docs', () => {
  const before = [['putKite', route]]
  const after = [...before, ['postKite', { ...route, method: 'POST' }]]

  expect(brokenPromises(after, released)).toEqual([])
  expect(staleEndpoints(after, describeEndpoints(before))).toEqual([
    expect.stringContaining('pnpm api:endpoints'),
  ])
  expect(describeEndpoints(after)).toContain(
    '| `POST /kites/{kiteId}` | `postKite` | Fly | `user` |',
  )
})

test('a contract needs a handler and an access rule', () => {
  const routes = [
    ['putKite', route],
    ['put', { ...route, access: undefined }],
  ]
  const source = '  @Route(routes.putKite)\n  // @Route(routes.put)'

  expect(routesWithoutHandler(routes, source)).toEqual([
    expect.stringMatching(/^routes.put has no handler/),
  ])
  expect(routesWithoutAccess(routes)).toEqual([
    expect.stringMatching(/^routes.put has no access rule/),
  ])
})

test('a write that does not say which callers it takes is found, unless it is of the first release', () => {
  const sources = new Map([['kites.controller.ts', '@Route(routes.putKite)']])
  const problems = (change, isChecked = true) =>
    writesWithoutNeeds([['putKite', { ...route, ...change }]], sources, () => isChecked)

  expect(problems({})).toEqual([expect.stringMatching(/^routes.putKite writes.*needs: 'nothing'/)])
  for (const change of [{ needs: 'nothing' }, { method: 'GET' }, { access: 'public' }])
    expect(problems(change)).toEqual([])
  expect(problems({}, false)).toEqual([])
})
