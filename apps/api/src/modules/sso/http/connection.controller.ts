import { Controller } from '@nestjs/common'
import {
  routes,
  type ConnectOidcData,
  type ConnectSamlData,
  type UpdateSsoData,
} from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Route } from '#platform/http'
import { ConnectOidc } from '../actions/connect-oidc.ts'
import { ConnectSaml } from '../actions/connect-saml.ts'
import { DisconnectSso } from '../actions/disconnect-sso.ts'
import { StartAttempt } from '../actions/start-attempt.ts'
import { UpdateSso } from '../actions/update-sso.ts'
import { GetSetup } from '../queries/get-setup.ts'

@Controller()
export class ConnectionController {
  constructor(
    private readonly setup: GetSetup,
    private readonly connectSaml: ConnectSaml,
    private readonly connectOidc: ConnectOidc,
    private readonly updateSso: UpdateSso,
    private readonly disconnectSso: DisconnectSso,
    private readonly startAttempt: StartAttempt,
  ) {}

  @Route(routes.getSso)
  get(@Actor() actor: Member) {
    return this.setup.run(actor)
  }

  @Route(routes.connectSaml)
  saml(@Actor() actor: Member, @Body() data: ConnectSamlData) {
    return this.connectSaml.run(actor, data)
  }

  @Route(routes.connectOidc)
  oidc(@Actor() actor: Member, @Body() data: ConnectOidcData) {
    return this.connectOidc.run(actor, data)
  }

  @Route(routes.updateSso)
  update(@Actor() actor: Member, @Body() data: UpdateSsoData) {
    return this.updateSso.run(actor, data)
  }

  @Route(routes.disconnectSso)
  disconnect(@Actor() actor: Member) {
    return this.disconnectSso.run(actor)
  }

  @Route(routes.testSso)
  test(@Actor() actor: Member) {
    return this.startAttempt.test(actor)
  }
}
