import { Module, type DynamicModule } from '@nestjs/common'
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core'
import { featureModules } from '#generated/modules'
import { ImpersonationInterceptor } from '#modules/audit'
import { IdempotencyInterceptor } from '#modules/idempotency'
import { authenticationGuard } from '#modules/identity'
import { AccessGuard } from '#modules/tenancy'
import { EntitlementGuard } from '#modules/usage'
import type { Config } from '#platform/config'
import {
  ContractInterceptor,
  EditConflictInterceptor,
  OriginInterceptor,
  RateLimitGuard,
} from '#platform/http'
import type { Log } from '#platform/logging'
import { PlatformModule } from './platform/platform.module.ts'

@Module({
  imports: [
    // Each <name>/<name>.module.ts under modules/ and product/ is found by its place.
    ...featureModules,
  ],
  // A request passes these in order: who is calling, how often, whether they may, and with what.
  providers: [
    { provide: APP_GUARD, useValue: authenticationGuard('cookie', 'api-key', 'bearer') },
    { provide: APP_GUARD, useClass: RateLimitGuard },
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_GUARD, useClass: EntitlementGuard },
    { provide: APP_INTERCEPTOR, useClass: EditConflictInterceptor },
    { provide: APP_INTERCEPTOR, useExisting: IdempotencyInterceptor },
    { provide: APP_INTERCEPTOR, useClass: ContractInterceptor },
    { provide: APP_INTERCEPTOR, useClass: OriginInterceptor },
    { provide: APP_INTERCEPTOR, useExisting: ImpersonationInterceptor },
  ],
})
export class AppModule {
  static with(config: Config, log: Log): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.with(config, log)] }
  }
}
