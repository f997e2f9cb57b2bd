import type { INestApplicationContext } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { NestFastifyApplication } from '@nestjs/platform-fastify'
import { allRoutes } from '@repo/contracts'
import type { Config } from '#platform/config'
import { StartupError } from '#platform/errors'
import { assertRoutesMatchContracts, createHttpApp } from '#platform/http'
import { createLog, nestLogger } from '#platform/logging'
import { AppModule } from './app.module.ts'

export async function startServer(
  config: Config,
  log = createLog(config),
  beforeListening?: (app: INestApplicationContext) => Promise<void>,
): Promise<NestFastifyApplication> {
  const { HOST, PORT } = config.env
  const app = await createHttpApp(AppModule.with(config, log), config, log)
  assertRoutesMatchContracts(app, allRoutes())
  await beforeListening?.(await app.init())
  await app.listen(PORT, HOST).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    throw new StartupError(`Port ${String(PORT)} is in use: stop what uses it, or change PORT.`)
  })
  log.info({ url: await app.getUrl() }, 'Listening')
  return app
}

/** The modules without HTTP, for the worker and the command line. */
export function startModules(config: Config): Promise<INestApplicationContext> {
  const log = createLog(config)
  return NestFactory.createApplicationContext(AppModule.with(config, log), {
    logger: nestLogger(log),
    abortOnError: false,
  })
}
