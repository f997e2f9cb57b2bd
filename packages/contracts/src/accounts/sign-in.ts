import * as z from 'zod'
import { created, noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { typedEmailAddress } from '../validation/email.ts'
import { emailAddress, localeCode, optionalLine, secretToken } from '../validation/fields.ts'
import { account } from './account.ts'
import { givenPassword, newPassword, personName, secondFactorCode, signInErrors } from './fields.ts'

export const register = defineRoute({
  method: 'POST',
  path: '/auth/register',
  summary: 'Create a user with their tenant, and sign in',
  access: 'public',
  body: z.object({
    name: personName,
    email: emailAddress,
    password: newPassword,
    tenantName: optionalLine(255).nullish(),
    locale: localeCode.nullish(),
    /** Joins the tenant that invited this address, instead of making one. */
    invitationToken: secretToken.nullish(),
  }),
  response: created(account),
  errors: [
    'NOT_FOUND',
    'INVITATION_FOR_ANOTHER_ADDRESS',
    'INVITATION_NOT_PENDING',
    'INVITATION_EXPIRED',
    'SEAT_LIMIT_REACHED',
  ],
  rateLimit: { perMinute: 30, shared: true },
})
export type RegisterData = z.output<typeof register.body>

export const login = defineRoute({
  method: 'POST',
  path: '/auth/login',
  summary: 'Sign in with a password',
  access: 'public',
  body: z.object({
    email: typedEmailAddress,
    password: givenPassword,
    remember: z.boolean().optional(),
    code: secondFactorCode.nullish(),
  }),
  response: one(account),
  errors: ['INVALID_CREDENTIALS', 'INVALID_CODE', ...signInErrors],
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'Signing in or out changes only the caller’s session.',
})
export type LoginData = z.output<typeof login.body>

export const finishSignIn = defineRoute({
  method: 'POST',
  path: '/auth/second-factor',
  summary: 'Finish a browser’s sign-in that was answered with SECOND_FACTOR_REQUIRED',
  access: 'public',
  body: z.object({ code: secondFactorCode }),
  response: one(account),
  errors: ['INVALID_CODE', 'SIGN_IN_EXPIRED'],
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'Signing in or out changes only the caller’s session.',
})

export const logout = defineRoute({
  method: 'POST',
  path: '/auth/logout',
  summary: 'End this sign-in',
  access: 'user',
  needs: 'nothing',
  response: noContent(),
  noEvent: 'Signing in or out changes only the caller’s session.',
})
