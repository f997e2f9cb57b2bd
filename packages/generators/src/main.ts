import { parseArgs } from 'node:util'
import { Refusal } from './refusal.ts'
import { run, USAGE } from './run.ts'

const flag = { type: 'boolean' } as const

function readArguments() {
  try {
    const options = {
      'dry-run': flag,
      yes: flag,
      parent: { type: 'string' } as const,
      authored: flag,
      quota: flag,
      csv: flag,
      cron: { type: 'string' } as const,
      'per-tenant': flag,
      help: { ...flag, short: 'h' },
    }
    const args = process.argv.slice(2).filter((argument) => argument !== '--')
    return parseArgs({ args, options, allowPositionals: true })
  } catch (cause) {
    throw new Refusal(`${(cause as Error).message.replace(/\. To specify.*/, '.')}\n${USAGE}`)
  }
}

try {
  const { values, positionals } = readArguments()
  const { 'dry-run': dryRun, help, ...options } = values
  console.log(help ? USAGE : await run(process.cwd(), positionals, { ...options, dryRun }))
} catch (error) {
  console.error(error instanceof Refusal ? error.message : error)
  console.error('\nNothing was changed.')
  process.exitCode = 1
}
