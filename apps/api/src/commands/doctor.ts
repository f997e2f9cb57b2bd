import { NestFactory } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { loadConfig } from '#platform/config'
import { attempt, Doctor, type DoctorOptions, type Finding } from '#platform/doctor'
import { createLog } from '#platform/logging'
import { AppModule } from '../app.module.ts'

const CLOSING_MS = 2000

export async function doctor(options: DoctorOptions): Promise<void> {
  const findings = await attempt(() => examine(options))
  for (const { isOk, text } of findings) console.log(`${isOk ? 'ok   ' : 'WRONG'} ${text}`)
  if (findings.some(({ isOk }) => !isOk)) process.exitCode = 1
  // A service that never responded may still hold a connection open.
  setTimeout(() => process.exit(), CLOSING_MS).unref()
}

async function examine(options: DoctorOptions): Promise<Finding[]> {
  const config = loadConfig()
  const log = createLog(config, { write() {} })
  // Unlike an application context, this calls no lifecycle hook, so it needs no database.
  const app = await NestFactory.create(AppModule.with(config, log), new FastifyAdapter(), {
    logger: false,
    abortOnError: false,
  })
  const findings = await app.get(Doctor).run(options)
  app.close().catch(() => {})
  return findings
}
