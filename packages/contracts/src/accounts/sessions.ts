import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { noContent, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'

export const session = z.object({
  id: z.uuid(),
  /** A browser has a cookie, and a program a bearer token. */
  kind: z.enum(['cookie', 'bearer']),
  browser: z.string().nullable(),
  system: z.string().nullable(),
  ipAddress: z.string().nullable(),
  isCurrent: z.boolean(),
  createdAt: timestamp,
  lastSeenAt: timestamp,
})
export type Session = z.output<typeof session>

export const listSessions = defineRoute({
  method: 'GET',
  path: '/auth/sessions',
  summary: 'List one’s signed-in devices',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: true,
  query: listQuery({ sorts: ['last_seen_at', 'created_at'], defaultSort: '-last_seen_at' }),
  response: paged(session),
})
export type ListSessionsFilters = z.output<typeof listSessions.query>

export const endSession = defineRoute({
  method: 'DELETE',
  path: '/auth/sessions/:sessionId',
  summary: 'End one sign-in',
  access: 'user',
  needs: 'freshSignIn',
  response: noContent(),
})

export const endOtherSessions = defineRoute({
  method: 'DELETE',
  path: '/auth/sessions',
  summary: 'End every sign-in but this one',
  access: 'user',
  needs: 'freshSignIn',
  response: noContent(),
})
