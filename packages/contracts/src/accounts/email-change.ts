import * as z from 'zod'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { emailAddress, secretToken } from '../validation/fields.ts'
import { account } from './account.ts'

export const requestEmailChange = defineRoute({
  method: 'POST',
  path: '/auth/email/change',
  summary: 'Mail a link to a new address, and a warning to the present one',
  access: 'user',
  needs: 'freshSignIn',
  inSsoSession: false,
  body: z.object({ email: emailAddress }),
  response: noContent(),
  rateLimit: { perMinute: 3, shared: true },
  noEvent: 'It only mails a link.',
})
export type RequestEmailChangeData = z.output<typeof requestEmailChange.body>

export const confirmEmailChange = defineRoute({
  method: 'POST',
  path: '/auth/email/confirm-change',
  summary: 'Take a new address, with the token that was mailed to it',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: false,
  body: z.object({ token: secretToken }),
  response: one(account),
  errors: ['INVALID_TOKEN'],
})
export type ConfirmEmailChangeData = z.output<typeof confirmEmailChange.body>
