import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { TeamModule } from '#modules/team'
import { TenancyModule } from '#modules/tenancy'
import { UsageModule } from '#modules/usage'
import { AdmitPerson } from './actions/admit-person.ts'
import { ConnectOidc } from './actions/connect-oidc.ts'
import { ConnectSaml } from './actions/connect-saml.ts'
import { Directory } from './actions/directory.ts'
import { DisconnectSso } from './actions/disconnect-sso.ts'
import { ForgetLeavers } from './actions/forget-leavers.ts'
import { ManageDomains } from './actions/manage-domains.ts'
import { ReceiveAnswer } from './actions/receive-answer.ts'
import { SaveConnection } from './actions/save-connection.ts'
import { StartAttempt } from './actions/start-attempt.ts'
import { TendConnections } from './actions/tend-connections.ts'
import { UpdateSso } from './actions/update-sso.ts'
import { VerifyDomain } from './actions/verify-domain.ts'
import { SsoDemo } from './demo.ts'
import { DnsRecords } from './domain/domains.ts'
import { AttemptCookie } from './http/attempt-cookie.ts'
import { ConnectionController } from './http/connection.controller.ts'
import { DomainsController } from './http/domains.controller.ts'
import { ProviderEndpoints } from './http/provider-endpoints.ts'
import { SsoSignInController } from './http/sign-in.controller.ts'
import { OfferSso } from './infrastructure/offer-sso.ts'
import { Oidc } from './infrastructure/oidc.ts'
import { SystemDns } from './infrastructure/system-dns.ts'
import { GetSetup } from './queries/get-setup.ts'
import { OutdatedClientSecrets } from './queries/outdated-secrets.ts'

@Module({
  imports: [IdentityModule, TeamModule, TenancyModule, UsageModule],
  controllers: [ConnectionController, DomainsController, SsoSignInController],
  providers: [
    AdmitPerson,
    AttemptCookie,
    ConnectOidc,
    ConnectSaml,
    Directory,
    DisconnectSso,
    GetSetup,
    ForgetLeavers,
    ManageDomains,
    OfferSso,
    Oidc,
    OutdatedClientSecrets,
    ProviderEndpoints,
    ReceiveAnswer,
    SaveConnection,
    StartAttempt,
    TendConnections,
    UpdateSso,
    VerifyDomain,
    SsoDemo,
    { provide: DnsRecords, useClass: SystemDns },
  ],
  exports: [Directory],
})
export class SsoModule {}
