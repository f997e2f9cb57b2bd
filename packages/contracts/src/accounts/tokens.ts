import * as z from 'zod'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { typedEmailAddress } from '../validation/email.ts'
import { secretToken, timestamp } from '../validation/fields.ts'
import { givenPassword, secondFactorCode, signInErrors } from './fields.ts'

export const tokenPair = z.object({
  /** For `Authorization: Bearer`, on every route. */
  accessToken: z.string(),
  /** Works once. Using it again ends the sign-in. */
  refreshToken: z.string(),
  /** Of the access token. */
  expiresAt: timestamp,
})
export type TokenPair = z.output<typeof tokenPair>

export const issueTokens = defineRoute({
  method: 'POST',
  path: '/auth/token',
  summary: 'Sign a program in with a password',
  access: 'public',
  body: z.object({
    email: typedEmailAddress,
    password: givenPassword,
    code: secondFactorCode.nullish(),
  }),
  response: one(tokenPair),
  errors: ['INVALID_CREDENTIALS', 'INVALID_CODE', ...signInErrors],
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'Signing in or out changes only the caller’s session.',
})

export const refreshTokens = defineRoute({
  method: 'POST',
  path: '/auth/refresh',
  summary: 'Exchange a refresh token for a new pair',
  access: 'public',
  body: z.object({ refreshToken: secretToken }),
  response: one(tokenPair),
  errors: ['UNAUTHENTICATED'],
  noEvent: 'Signing in or out changes only the caller’s session.',
})
export type RefreshTokensData = z.output<typeof refreshTokens.body>
