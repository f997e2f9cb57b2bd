import { Injectable } from '@nestjs/common'
import type { SignInWithPasskeyData } from '@repo/contracts'
import { proofOf, type Proof } from '#modules/identity'
// eslint-disable-next-line guardrails/cross-tenant-door -- A passkey belongs to no tenant.
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { Ceremonies } from '../infrastructure/ceremonies.ts'

@Injectable()
export class CheckPasskey {
  constructor(
    private readonly system: SystemDatabase,
    private readonly ceremonies: Ceremonies,
  ) {}

  async run({ credential, remember }: SignInWithPasskeyData): Promise<Proof> {
    const passkeys = this.system.client.passkey
    const credentialId = typeof credential.id === 'string' ? credential.id : ''
    const passkey = await passkeys.findUnique({ where: { credentialId }, include: { user: true } })
    if (!passkey) throw new Refusal('PASSKEY_REFUSED')

    const counter = await this.ceremonies.finishUsing(credential, passkey)
    await passkeys.updateMany({
      where: { credentialId },
      data: { counter, lastUsedAt: new Date() },
    })
    return { ...proofOf(passkey.user), remember, isMultiFactor: true }
  }
}
