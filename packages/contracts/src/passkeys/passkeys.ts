import * as z from 'zod'
import { account } from '../accounts/account.ts'
import { signInErrors } from '../accounts/fields.ts'
import { created, list, noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line, timestamp } from '../validation/fields.ts'
import { metadata } from '../validation/metadata.ts'

export const passkey = z.object({
  id: z.uuid(),
  name: z.string(),
  createdAt: timestamp,
  lastUsedAt: timestamp.nullable(),
})
export type Passkey = z.output<typeof passkey>

// WebAuthn's own JSON travels as a free-form map, so its keys keep their case.
const options = z.object({ options: z.record(z.string(), z.unknown()) })
const credential = metadata

export const listPasskeys = defineRoute({
  method: 'GET',
  path: '/auth/passkeys',
  summary: 'List one’s passkeys',
  access: 'user',
  response: list(passkey),
})

export const startAddingPasskey = defineRoute({
  method: 'POST',
  path: '/auth/passkeys/options',
  summary: 'The options with which a browser makes a passkey',
  access: 'user',
  needs: 'freshSignIn',
  inSsoSession: false,
  response: one(options),
  errors: ['EMAIL_NOT_VERIFIED', 'TOO_MANY_CREDENTIALS'],
  rateLimit: { perMinute: 20 },
  noEvent: 'It only begins what another route finishes.',
})

export const addPasskey = defineRoute({
  method: 'POST',
  path: '/auth/passkeys',
  summary: 'Keep the passkey that a browser has made',
  access: 'user',
  // Its challenge shows that the sign-in was fresh when this began.
  needs: 'inPerson',
  inSsoSession: false,
  body: z.object({ name: line(100), credential }),
  response: created(passkey),
  errors: ['PASSKEY_REFUSED', 'TOO_MANY_CREDENTIALS'],
})
export type AddPasskeyData = z.output<typeof addPasskey.body>

export const removePasskey = defineRoute({
  method: 'DELETE',
  path: '/auth/passkeys/:passkeyId',
  summary: 'Remove a passkey',
  access: 'user',
  needs: 'freshSignIn',
  response: noContent(),
})

export const startPasskeySignIn = defineRoute({
  method: 'POST',
  path: '/auth/passkeys/sign-in/options',
  summary: 'The options with which a browser asks for a passkey',
  access: 'public',
  response: one(options),
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'It only begins what another route finishes.',
})

export const signInWithPasskey = defineRoute({
  method: 'POST',
  path: '/auth/passkeys/sign-in',
  summary: 'Sign in with a passkey',
  access: 'public',
  body: z.object({ credential, remember: z.boolean().optional() }),
  response: one(account),
  errors: ['PASSKEY_REFUSED', ...signInErrors],
  rateLimit: { perMinute: 60, shared: true },
  noEvent: 'Signing in or out changes only the caller’s session.',
})
export type SignInWithPasskeyData = z.output<typeof signInWithPasskey.body>
