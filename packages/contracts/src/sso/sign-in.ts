import * as z from 'zod'
import { account } from '../accounts/account.ts'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { emailAddress, optionalLine, secretToken } from '../validation/fields.ts'

export const startSsoSignIn = defineRoute({
  method: 'POST',
  path: '/auth/sso/start',
  summary: 'Get the URL of the identity provider for an email address',
  access: 'public',
  /** `redirect` is the page to go on to. */
  body: z.object({ email: emailAddress, redirect: optionalLine(2000).nullish() }),
  response: one(z.object({ url: z.string() })),
  rateLimit: { perMinute: 300, shared: true },
  noEvent: 'Nobody has signed in yet.',
})
export type StartSsoSignInData = z.output<typeof startSsoSignIn.body>

export const signInWithSso = defineRoute({
  method: 'POST',
  path: '/auth/sso/sign-in',
  summary: 'Finish single sign-on, in the browser that started it',
  access: 'public',
  body: z.object({ code: secretToken }),
  response: one(account),
  errors: [
    'SSO_FAILED',
    'SIGN_IN_EXPIRED',
    'SECOND_FACTOR_REQUIRED',
    'ACCOUNT_DISABLED',
    'SEAT_LIMIT_REACHED',
    'TOO_MANY_TENANTS',
    'USER_BELONGS_TO_ANOTHER_TENANT',
  ],
  rateLimit: { perMinute: 300, shared: true },
})
export type SignInWithSsoData = z.output<typeof signInWithSso.body>
