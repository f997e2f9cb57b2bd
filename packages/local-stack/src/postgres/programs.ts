import { spawnSync } from 'node:child_process'
import { chownSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Refusal } from '../refusal.ts'
import { chooseBinaries, type Binaries } from './binaries.ts'
import type { Cluster } from './connection.ts'

interface Account {
  /** What goes before a program to run it as this account. */
  prefix: string[]
  /** Who must own the data, when that is not simply the current user. */
  owner?: number
}

const NOBODY = 65534

const asNobodyKeeping = (capability: string): Account => ({
  owner: NOBODY,
  prefix: [
    'setpriv',
    `--reuid=${NOBODY}`,
    `--regid=${NOBODY}`,
    '--clear-groups',
    '--securebits=+no_setuid_fixup',
    `--inh-caps=+${capability}`,
    `--ambient-caps=+${capability}`,
  ],
})

// PostgreSQL refuses to run as root, and other users cannot enter root's home folder, where the
// clone may be. The first of these that this system allows is used.
const STAND_INS_FOR_ROOT: Account[] = [
  { owner: 0, prefix: ['unshare', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`] },
  asNobodyKeeping('dac_read_search'),
  // Docker allows neither of the above by default.
  asNobodyKeeping('dac_override'),
  { owner: NOBODY, prefix: [process.execPath, join(import.meta.dirname, 'as-nobody.ts')] },
]

export interface Programs {
  initdb: string[]
  postgres: string[]
  pgCtl: string[]
  /** Gives a folder and its contents to the account that the programs run as. */
  handOver(directory: string): void
}

export async function findPrograms(cluster: Pick<Cluster, 'bin' | 'directory'>): Promise<Programs> {
  const binaries = await chooseBinaries(cluster)
  const { prefix, owner } = process.getuid?.() === 0 ? standInForRoot(binaries) : { prefix: [] }

  return {
    initdb: [...prefix, binaries.initdb],
    postgres: [...prefix, binaries.postgres],
    pgCtl: [...prefix, binaries.pg_ctl],
    handOver(directory) {
      if (owner === undefined || statSync(directory).uid === owner) return
      const entries = readdirSync(directory, { recursive: true, encoding: 'utf8' })
      for (const entry of [...entries, '.']) chownSync(join(directory, entry), owner, owner)
    },
  }
}

function standInForRoot({ postgres }: Binaries): Account {
  const account = STAND_INS_FOR_ROOT.find(({ prefix: [program = '', ...args] }) => {
    return spawnSync(program, [...args, postgres, '--describe-config']).status === 0
  })
  if (account) return account
  throw new Refusal(
    'PostgreSQL cannot run as root, and no other user can reach this folder. Run as an ordinary user, or set DATABASE_URL.',
  )
}
