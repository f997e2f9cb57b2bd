import { Injectable, type OnModuleInit } from '@nestjs/common'
import { AccountParts } from '#modules/identity'

@Injectable()
export class OfferSso implements OnModuleInit {
  constructor(private readonly parts: AccountParts) {}

  onModuleInit(): void {
    this.parts.offersSso = true
  }
}
