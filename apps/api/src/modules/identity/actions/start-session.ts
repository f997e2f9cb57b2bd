import { Injectable } from '@nestjs/common'
import { createToken, sha256 } from '#platform/crypto'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { Session, SessionKind } from '#prisma'
import { inMinutes, lifetimes, sessionLifetimes } from '../domain/lifetimes.ts'
import type { Device, Proof } from '../domain/proof.ts'
import { lockCredentials } from '../infrastructure/credentials-lock.ts'
import { CheckSecondFactor } from './check-second-factor.ts'

interface Start extends Device {
  kind: SessionKind
  /** The token of the browser's present sign-in, which the new one takes the place of. */
  replaces?: string
}

export type StartedSession = Session & { token: string }

/** Every way of signing in ends here, so none gets round a second factor. */
@Injectable()
export class StartSession {
  constructor(
    private readonly system: SystemDatabase,
    private readonly checkSecondFactor: CheckSecondFactor,
  ) {}

  async run(proof: Proof, { replaces, ...start }: Start): Promise<StartedSession> {
    const { userId, credentialsVersion } = proof
    const hasSecondFactor = (await this.checkSecondFactor.run(proof)) || proof.isMultiFactor
    return this.system.transaction(async (tx) => {
      await lockCredentials(tx, userId)
      const user = await tx.user.findUnique({ where: { id: userId, credentialsVersion } })
      if (!user) throw new Refusal('SIGN_IN_EXPIRED')
      if (user.disabledAt) throw new Refusal('ACCOUNT_DISABLED')

      const replaced = replaces ? await end(tx, replaces) : null
      const isRemembered = proof.remember ?? (replaced?.userId === userId && replaced.isRemembered)
      // Re-authenticating by password keeps what a passkey showed.
      const hadSecondFactor =
        replaced?.userId === userId && replaced.hasSecondFactor && replaced.expiresAt > new Date()
      const token = createToken()
      const session = await tx.session.create({
        data: {
          ...start,
          ...expiryOf(start.kind, isRemembered),
          userId,
          isRemembered,
          hasSecondFactor: hasSecondFactor || hadSecondFactor,
          ssoTenantId: proof.sso?.tenantId,
          managesAccount: proof.sso?.managesAccount,
          tokenHash: token.hash,
        },
      })
      return { ...session, token: token.secret }
    })
  }
}

async function end(tx: Transaction, token: string): Promise<Session | null> {
  const where = { tokenHash: sha256(token) }
  const session = await tx.session.findUnique({ where })
  await tx.session.deleteMany({ where })
  return session
}

function expiryOf(kind: SessionKind, isRemembered: boolean) {
  const { program, remembered, browser } = sessionLifetimes
  const { idle, absolute } = kind === 'bearer' ? program : isRemembered ? remembered : browser
  return {
    expiresAt: inMinutes(kind === 'bearer' ? lifetimes.accessToken : idle),
    endsAt: inMinutes(absolute),
  }
}
