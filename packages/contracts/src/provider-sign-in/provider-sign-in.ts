import * as z from 'zod'
import { account } from '../accounts/account.ts'
import { signInErrors } from '../accounts/fields.ts'
import { list, noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line, secretToken, timestamp } from '../validation/fields.ts'

export const signInProvider = z.object({ code: z.string(), name: z.string() })
export type SignInProvider = z.output<typeof signInProvider>

export const providerAccount = z.object({
  id: z.uuid(),
  providerName: z.string(),
  email: z.string(),
  createdAt: timestamp,
})
export type ProviderAccount = z.output<typeof providerAccount>

export const listSignInProviders = defineRoute({
  method: 'GET',
  path: '/auth/providers',
  summary: 'The sign-in providers that are configured',
  access: 'public',
  response: list(signInProvider),
})

export const startProviderSignIn = defineRoute({
  method: 'POST',
  path: '/auth/providers/start',
  summary: 'The provider’s page to send the browser to',
  access: 'public',
  body: z.object({
    provider: line(35),
    /** A new user joins the tenant that invited them, instead of getting one. */
    invitationToken: secretToken.nullish(),
  }),
  response: one(z.object({ url: z.string() })),
  errors: ['NOT_FOUND', 'SERVICE_UNAVAILABLE'],
  rateLimit: { perMinute: 60 },
  noEvent: 'It only begins what another route finishes.',
})
export type StartProviderSignInData = z.output<typeof startProviderSignIn.body>

export const signInWithProvider = defineRoute({
  method: 'POST',
  path: '/auth/providers/sign-in',
  summary: 'Sign in, or up, with what the provider sent the browser back with',
  access: 'public',
  body: z.object({
    /** The query string of the callback page. */
    callback: line(8000),
  }),
  response: one(account),
  errors: ['SIGN_IN_EXPIRED', 'PROVIDER_REFUSED', 'PROVIDER_EMAIL_NOT_VERIFIED', ...signInErrors],
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'Signing in or out changes only the caller’s session.',
})

export const listProviderAccounts = defineRoute({
  method: 'GET',
  path: '/auth/provider-accounts',
  summary: 'List one’s accounts at providers that sign in here',
  access: 'user',
  response: list(providerAccount),
})

export const removeProviderAccount = defineRoute({
  method: 'DELETE',
  path: '/auth/provider-accounts/:accountId',
  summary: 'Detach an account at a provider',
  access: 'user',
  needs: 'freshSignIn',
  response: noContent(),
})
