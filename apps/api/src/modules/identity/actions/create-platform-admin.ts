import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import { roleColumns } from '../domain/platform-role.ts'
import { hashNewPassword } from '../infrastructure/passwords.ts'
import { accountsAt } from '../queries/accounts-at.ts'
import { CreateUser } from './create-user.ts'
import { EvictRegistrant } from './evict-registrant.ts'
import { ReplacePassword } from './replace-password.ts'

type AskForDetails = () => Promise<{ name: string; password: string }>

@Injectable()
export class CreatePlatformAdmin {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly createUser: CreateUser,
    private readonly evictRegistrant: EvictRegistrant,
    private readonly replacePassword: ReplacePassword,
  ) {}

  /** A verified account is promoted as it is. For any other, `ask` is called. */
  async run(given: string, ask: AskForDetails): Promise<'promoted' | 'created'> {
    const email = (await accountsAt(this.system.client, given))[0]?.email ?? given
    const promoted = await this.system.transaction(async (tx) => {
      const [user] = await tx.user.updateManyAndReturn({
        where: { email, emailVerifiedAt: { not: null } },
        data: roleColumns('admin'),
      })
      if (user) await emit(tx, 'user.admin_granted', { userId: user.id })
      return user
    })
    if (promoted) return 'promoted'

    const { name, password } = await ask()
    const hash = await hashNewPassword(password)
    const admin = { name, isPlatformAdmin: true, emailVerifiedAt: new Date() }
    await this.system.transaction(async (tx) => {
      const unverified = await tx.user.findUnique({ where: { email } })
      if (unverified) {
        await this.evictRegistrant.within(tx, unverified.id)
        await this.replacePassword.within(tx, { userId: unverified.id, hash })
        await tx.user.update({ where: { email }, data: admin })
      } else {
        const locale = this.config.env.APP_LOCALE
        await this.createUser.within(tx, { ...admin, email, locale, passwordHash: hash })
      }
      const { id } = await tx.user.findUniqueOrThrow({ where: { email } })
      await emit(tx, 'user.admin_granted', { userId: id })
    })
    return 'created'
  }
}
