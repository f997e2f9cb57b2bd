import { Module, type DynamicModule } from '@nestjs/common'
import { DiscoveryModule } from '@nestjs/core'
import { Config } from '#platform/config'
import { Database, DiagnoseDatabase, SystemDatabase, SystemRoleCheck } from '#platform/database'
import { DiagnoseProtections, Doctor } from '#platform/doctor'
import { EventDispatcher } from '#platform/events'
import { DiagnosePublicUrl } from '#platform/http'
import { Locales, Translator } from '#platform/i18n'
import { DiagnoseWorker, Jobs } from '#platform/jobs'
import { Log } from '#platform/logging'
import {
  DeliverMail,
  DiagnoseMail,
  Mailer,
  MailLimits,
  MailTransport,
  SmtpTransport,
} from '#platform/mail'
import { OutgoingClient } from '#platform/outgoing'
import { Leases, RateLimiter } from '#platform/rate-limit'

/** What every module may inject without importing anything. */
@Module({})
export class PlatformModule {
  static with(config: Config, log: Log): DynamicModule {
    const providers = [
      { provide: Config, useValue: config },
      { provide: Log, useValue: log },
      { provide: MailTransport, useClass: SmtpTransport },
      Database,
      SystemDatabase,
      SystemRoleCheck,
      DeliverMail,
      DiagnoseDatabase,
      DiagnoseMail,
      DiagnoseProtections,
      DiagnosePublicUrl,
      DiagnoseWorker,
      Doctor,
      EventDispatcher,
      Jobs,
      Leases,
      Locales,
      Mailer,
      MailLimits,
      OutgoingClient,
      RateLimiter,
      Translator,
    ]
    return {
      module: PlatformModule,
      global: true,
      imports: [DiscoveryModule],
      providers,
      exports: [...providers, DiscoveryModule],
    }
  }
}
