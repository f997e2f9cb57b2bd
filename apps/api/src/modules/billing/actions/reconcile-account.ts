import { Injectable } from '@nestjs/common'
import { Handles } from '#platform/jobs'
import { reconcileAccount, type CustomerData } from '../dto/jobs.ts'
import { MirrorAccount, type Mirrored } from './mirror-account.ts'

@Handles(reconcileAccount)
@Injectable()
export class ReconcileAccount {
  constructor(private readonly mirror: MirrorAccount) {}

  run({ stripeCustomerId }: CustomerData): Promise<Mirrored> {
    return this.mirror.inTurn(stripeCustomerId, (mirror) => mirror())
  }
}
