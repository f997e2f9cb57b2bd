import 'reflect-metadata'
import type { INestApplicationContext } from '@nestjs/common'
import { program } from 'commander'
import { loadConfig } from '#platform/config'
import { StartupError } from '#platform/errors'
import { serve, worker } from './commands/run.ts'

// Loaded on demand, so that migrating does not wait for every module, and telemetry comes first.
const loadApp = () => import('./app.ts')

async function withModules(command: (app: INestApplicationContext) => Promise<void>) {
  const app = await (await loadApp()).startModules(loadConfig())
  await command(app)
  await app.close()
}

program
  .command('serve')
  .description('answer HTTP requests')
  .option('--with-worker', 'run jobs in the same process')
  .option('--seed', 'first do what db:seed does (local only)')
  .action(serve)

program.command('worker').description('run jobs').action(worker)

program
  .command('db:migrate')
  .description('bring the database up to date')
  .action(async () => {
    const { migrate } = await import('#platform/database')
    for (const name of await migrate(loadConfig())) console.log(`Applied ${name}`)
  })

program
  .command('db:seed')
  .description('add the demo catalog, accounts and history (local only)')
  .action(async () => withModules((await import('./commands/seed.ts')).seed))

program
  .command('admin:create')
  .description('make a platform admin; asks for a password, or reads it from standard input')
  .option('--email <address>')
  .option('--name <name>')
  .action(async (options: { email?: string; name?: string }) => {
    const { createAdmin } = await import('./commands/create-admin.ts')
    await withModules((app) => createAdmin(app, options))
  })

program
  .command('admin:reset-mfa')
  .description('remove a user’s authenticator app and passkeys, when no other admin can')
  .requiredOption('--email <address>')
  .requiredOption('--reason <text>', 'for the audit log')
  .action(async (options: { email: string; reason: string }) => {
    const { resetMfa } = await import('./commands/reset-mfa.ts')
    await withModules((app) => resetMfa(app, options))
  })

program
  .command('doctor')
  .description('check the database, the worker, mail, storage, the public URL and billing')
  .option('--send-to <address>', 'also send a test mail to this email address')
  .action(async (options: { sendTo?: string }) => {
    await (await import('./commands/doctor.ts')).doctor(options)
  })

program
  .command('billing:reconcile')
  .description('read every tenant’s subscriptions and invoices from Stripe again')
  .action(async () => withModules((await import('./commands/billing.ts')).reconcile))

program
  .command('billing:doctor')
  .description('check the key, webhook, portal, tax and price links against Stripe')
  .action(async () => withModules((await import('./commands/billing.ts')).doctor))

try {
  await program.name('cli').parseAsync()
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error)
  process.exit(1)
}
