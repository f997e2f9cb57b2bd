import { createHmac } from 'node:crypto'
import type { Config } from '#platform/config'
import { StartupError } from '#platform/errors'

export type DatabaseRole = 'owner' | 'tenant' | 'system'

const settingNames = {
  owner: 'DATABASE_URL',
  tenant: 'DATABASE_TENANT_URL',
  system: 'DATABASE_SYSTEM_URL',
} as const

/** The setting that a role's address comes from. */
export function settingOf(config: Config, role: DatabaseRole): string {
  return config.env[settingNames[role]] ? settingNames[role] : settingNames.owner
}

/** Unless they are set, the tenant's and the system's addresses follow from the owner's. */
export function databaseUrl({ env }: Config, role: DatabaseRole): string {
  const given = env[settingNames[role]]
  if (given) return given
  if (!env.DATABASE_URL) {
    throw new StartupError(
      'DATABASE_URL is not set: it must be a URL such as postgres://user:password@host:5432/database.',
    )
  }
  const url = new URL(env.DATABASE_URL)
  if (!url.username) {
    throw new StartupError('DATABASE_URL names no user: write it as postgres://user@host/database.')
  }
  url.password = createHmac('sha256', url.password || env.APP_SECRET)
    .update(role)
    .digest('hex')
  url.username = userOf(role, url.username)
  return url.href
}

/**
 * Supabase's pooler takes `<role>.<project>`, where a hosted project's name is 20 letters. Any
 * other dot is part of the owner's own name.
 */
function userOf(role: DatabaseRole, owner: string): string {
  const project = /(?<=^postgres)\..+|\.[a-z]{20}$/.exec(owner)
  return `${owner.slice(0, project?.index)}_${role}${project?.[0] ?? ''}`
}
