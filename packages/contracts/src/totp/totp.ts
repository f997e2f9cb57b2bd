import * as z from 'zod'
import { secondFactorCode } from '../accounts/fields.ts'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'

export const totpStatus = z.object({ isEnabled: z.boolean(), recoveryCodesLeft: z.int() })
export type TotpStatus = z.output<typeof totpStatus>

/** Shown once. */
const recoveryCodes = z.object({ recoveryCodes: z.array(z.string()) })

export const getTotpStatus = defineRoute({
  method: 'GET',
  path: '/auth/totp',
  summary: 'Whether one has an authenticator app',
  access: 'user',
  response: one(totpStatus),
})

export const startTotpSetup = defineRoute({
  method: 'POST',
  path: '/auth/totp/setup',
  summary: 'A new secret for an authenticator app, which counts once it is confirmed',
  access: 'user',
  needs: 'freshSignIn',
  response: one(z.object({ secret: z.string(), uri: z.string() })),
  errors: ['EMAIL_NOT_VERIFIED', 'TOTP_ALREADY_ENABLED'],
  noEvent: 'It only begins what another route finishes.',
})

export const enableTotp = defineRoute({
  method: 'POST',
  path: '/auth/totp',
  summary: 'Confirm the secret with a code, and end the other sign-ins',
  access: 'user',
  needs: 'freshSignIn',
  body: z.object({ code: secondFactorCode }),
  response: one(recoveryCodes),
  errors: ['TOTP_ALREADY_ENABLED'],
  rateLimit: { perMinute: 10, shared: true },
})
export type EnableTotpData = z.output<typeof enableTotp.body>

export const replaceRecoveryCodes = defineRoute({
  method: 'POST',
  path: '/auth/totp/recovery-codes',
  summary: 'Replace one’s recovery codes',
  access: 'user',
  needs: 'freshSignIn',
  response: one(recoveryCodes),
  errors: ['NOT_FOUND'],
})

export const disableTotp = defineRoute({
  method: 'DELETE',
  path: '/auth/totp',
  summary: 'Stop using an authenticator app',
  access: 'user',
  needs: 'freshSignIn',
  response: noContent(),
  errors: ['NOT_FOUND'],
})
