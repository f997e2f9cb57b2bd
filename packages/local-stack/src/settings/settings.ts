import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { z } from 'zod'
import { portsFrom, type Ports } from '../ports.ts'
import { EMBEDDED } from '../postgres/connection.ts'
import { Refusal } from '../refusal.ts'
import { readEnvFile } from './env-file.ts'

/** Each of these, when set, takes the place of one local service. */
export const SWAPS = ['DATABASE_URL', 'SMTP_URL', 'STRIPE_SECRET_KEY'] as const

const BAD_PORT = 'PORT_BASE must be a whole number from 1024 to 65526, such as 3000.'

// Only what the stack itself reads. The API checks the rest.
const schema = z.object({
  PORT_BASE: z.coerce.number(BAD_PORT).int(BAD_PORT).min(1024, BAD_PORT).max(65526, BAD_PORT),
  DATA_DIR: z.string(),
  POSTGRES_BIN: z.string().optional(),
  DATABASE_URL: z
    .url({
      protocol: /^postgres(ql)?$/,
      error:
        'DATABASE_URL must look like postgresql://user:password@host:5432/database, with any sign in the password percent-encoded. Unset it to use the local database.',
    })
    .optional(),
})

export interface Settings {
  root: string
  dataDir: string
  ports: Ports
  postgresBin?: string
  /** The environment over `.env`, without blank values. */
  env: Record<string, string | undefined>
}

export function loadSettings(cwd = process.cwd(), environment = process.env): Settings {
  const root = findRoot(cwd)
  const env = readEnv(root, environment)

  const { data, error } = schema.safeParse({ PORT_BASE: '3000', DATA_DIR: '.data', ...env })
  if (error) throw new Refusal(error.issues[0]?.message)

  const ports = portsFrom(data.PORT_BASE)
  if (env.STRIPE_SECRET_KEY && !env.STRIPE_WEBHOOK_SECRET) {
    throw new Refusal(
      `STRIPE_SECRET_KEY is set but STRIPE_WEBHOOK_SECRET is not. Run "stripe listen --forward-to localhost:${ports.api}/api/v1/webhooks/stripe" and set it to the whsec_ value that it prints.`,
    )
  }
  const dataDir = folderAt(root, data.DATA_DIR)
  return { root, dataDir, ports, postgresBin: loadPostgresBin(root, environment), env }
}

/** The one setting that tests follow too. */
export function loadPostgresBin(cwd = process.cwd(), environment = process.env) {
  const root = findRoot(cwd)
  const { POSTGRES_BIN } = readEnv(root, environment)
  return POSTGRES_BIN && POSTGRES_BIN !== EMBEDDED ? folderAt(root, POSTGRES_BIN) : POSTGRES_BIN
}

function readEnv(root: string, environment: NodeJS.ProcessEnv): Record<string, string> {
  return { ...filled(readEnvFile(join(root, '.env'))), ...filled(environment) }
}

function folderAt(root: string, path: string): string {
  return resolve(root, path.replace(/^~(?=$|[\\/])/, homedir))
}

function filled(values: Record<string, string | undefined>): Record<string, string> {
  const trimmed = Object.entries(values).map(([name, value = '']) => [name, value.trim()] as const)
  return Object.fromEntries(trimmed.filter(([, value]) => value !== ''))
}

function findRoot(directory: string): string {
  if (existsSync(join(directory, 'pnpm-workspace.yaml'))) return directory
  if (dirname(directory) === directory) throw new Refusal("Run this from the project's folder.")
  return findRoot(dirname(directory))
}
