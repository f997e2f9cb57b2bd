import * as z from 'zod'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'
import { account } from './account.ts'
import { givenPassword } from './fields.ts'

export const accountExport = account.pick({ user: true, tenants: true }).extend({
  exportedAt: timestamp,
  /** Everything else that is kept about the user, by kind: `sessions`, `passkeys` and so on. */
  records: z.record(z.string(), z.array(z.record(z.string(), z.unknown()))),
})
export type AccountExport = z.output<typeof accountExport>

export const exportAccount = defineRoute({
  method: 'GET',
  path: '/auth/me/export',
  summary: 'All that is kept about the signed-in user',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: false,
  response: one(accountExport),
  rateLimit: { perMinute: 10 },
})

export const eraseAccount = defineRoute({
  method: 'DELETE',
  path: '/auth/me',
  summary: 'Erase one’s account, with the password or a fresh sign-in',
  access: 'user',
  needs: 'inPerson',
  body: z.object({ password: givenPassword.nullish() }),
  response: noContent(),
  errors: ['FRESH_SIGN_IN_REQUIRED', 'OWNS_TENANT', 'LAST_PLATFORM_ADMIN'],
  rateLimit: { perMinute: 5, shared: true },
})
export type EraseAccountData = z.output<typeof eraseAccount.body>
