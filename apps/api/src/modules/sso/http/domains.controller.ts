import { Controller } from '@nestjs/common'
import { routes, type AddEmailDomainData, type UpdateEmailDomainData } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Param, Route } from '#platform/http'
import { ManageDomains } from '../actions/manage-domains.ts'
import { VerifyDomain } from '../actions/verify-domain.ts'
import { GetSetup } from '../queries/get-setup.ts'

@Controller()
export class DomainsController {
  constructor(
    private readonly setup: GetSetup,
    private readonly domains: ManageDomains,
    private readonly verifyDomain: VerifyDomain,
  ) {}

  @Route(routes.listEmailDomains)
  list(@Actor() actor: Member) {
    return this.setup.domains(actor)
  }

  @Route(routes.addEmailDomain)
  add(@Actor() actor: Member, @Body() data: AddEmailDomainData) {
    return this.domains.add(actor, data)
  }

  @Route(routes.verifyEmailDomain)
  verify(@Actor() actor: Member, @Param('domainId') id: string) {
    return this.verifyDomain.run(actor, id)
  }

  @Route(routes.updateEmailDomain)
  update(
    @Actor() actor: Member,
    @Param('domainId') id: string,
    @Body() data: UpdateEmailDomainData,
  ) {
    return this.domains.update(actor, id, data)
  }

  @Route(routes.removeEmailDomain)
  remove(@Actor() actor: Member, @Param('domainId') id: string) {
    return this.domains.remove(actor, id)
  }
}
