import * as z from 'zod'
import { account } from '../accounts/account.ts'
import { signInErrors } from '../accounts/fields.ts'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { typedEmailAddress } from '../validation/email.ts'
import { line, secretToken } from '../validation/fields.ts'

export const requestSignInLink = defineRoute({
  method: 'POST',
  path: '/auth/link',
  summary: 'Mail a sign-in link, if the address has an account',
  access: 'public',
  body: z.object({
    email: typedEmailAddress,
    /** A path of the web app, to go on to. */
    redirect: line(2000).regex(/^\/\w/).nullish(),
  }),
  response: noContent(),
  rateLimit: { perMinute: 20, shared: true },
  noEvent: 'It only mails a link.',
})
export type RequestSignInLinkData = z.output<typeof requestSignInLink.body>

export const signInWithLink = defineRoute({
  method: 'POST',
  path: '/auth/link/sign-in',
  summary: 'Sign in with the token of a mailed link',
  access: 'public',
  body: z.object({ token: secretToken }),
  response: one(account),
  errors: ['INVALID_TOKEN', ...signInErrors],
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'Signing in or out changes only the caller’s session.',
})
