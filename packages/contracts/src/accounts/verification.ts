import * as z from 'zod'
import { noContent } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { secretToken } from '../validation/fields.ts'

export const verifyEmail = defineRoute({
  method: 'POST',
  path: '/auth/email/verify',
  summary: 'Confirm an address with the token that was mailed to it',
  access: 'public',
  body: z.object({ token: secretToken }),
  response: noContent(),
  errors: ['INVALID_TOKEN'],
})
export type VerifyEmailData = z.output<typeof verifyEmail.body>

export const resendVerification = defineRoute({
  method: 'POST',
  path: '/auth/email/resend',
  summary: 'Mail another link to confirm one’s address',
  access: 'user',
  needs: 'nothing',
  response: noContent(),
  rateLimit: { perMinute: 3, shared: true },
  noEvent: 'It only mails a link.',
})
