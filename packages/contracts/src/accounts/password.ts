import * as z from 'zod'
import { noContent } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { typedEmailAddress } from '../validation/email.ts'
import { secretToken } from '../validation/fields.ts'
import { givenPassword, newPassword } from './fields.ts'

export const forgotPassword = defineRoute({
  method: 'POST',
  path: '/auth/password/forgot',
  summary: 'Mail a link to choose a new password, if the address has an account',
  access: 'public',
  body: z.object({ email: typedEmailAddress }),
  response: noContent(),
  rateLimit: { perMinute: 20, shared: true },
  noEvent: 'It only mails a link.',
})
export type ForgotPasswordData = z.output<typeof forgotPassword.body>

export const resetPassword = defineRoute({
  method: 'POST',
  path: '/auth/password/reset',
  summary: 'Choose a new password with a mailed token, and end every sign-in',
  access: 'public',
  body: z.object({
    token: secretToken,
    password: newPassword,
    /** Also revokes every API key that the user has made. */
    revokeApiKeys: z.boolean().optional(),
  }),
  response: noContent(),
  errors: ['INVALID_TOKEN'],
  rateLimit: { perMinute: 20, shared: true },
})
export type ResetPasswordData = z.output<typeof resetPassword.body>

export const changePassword = defineRoute({
  method: 'POST',
  path: '/auth/password/change',
  summary: 'Change one’s password, and end the other sign-ins',
  access: 'user',
  needs: 'inPerson',
  body: z.object({ currentPassword: givenPassword, password: newPassword }),
  response: noContent(),
  rateLimit: { perMinute: 5, shared: true },
})
export type ChangePasswordData = z.output<typeof changePassword.body>
