import { Injectable } from '@nestjs/common'
import { isUniqueViolation, type Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import type { User } from '#prisma'
import { assertEmailIsFree } from '../queries/assert-email-is-free.ts'

export interface NewUser {
  name: string
  email: string
  locale: string
  passwordHash?: string
  emailVerifiedAt?: Date
  isPlatformAdmin?: boolean
  provisionedById?: string
}

@Injectable()
export class CreateUser {
  async within(tx: Transaction, { passwordHash, ...user }: NewUser): Promise<User> {
    await assertEmailIsFree(tx, user.email)
    const password = passwordHash ? { create: { hash: passwordHash } } : undefined
    const created = await tx.user
      .create({ data: { ...user, password } })
      .catch((error: unknown) => {
        throw isUniqueViolation(error) ? new InvalidInput('email', 'validation.emailTaken') : error
      })
    await emit(tx, 'user.created', { userId: created.id })
    return created
  }
}
