import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { probePort } from '../ports.ts'
import type { Lifetime } from '../processes/lifetime.ts'
import { loadPostgresBin } from '../settings/settings.ts'
import type { Cluster } from './connection.ts'
import { findPrograms } from './programs.ts'

/** A free port and a folder for a cluster, which is deleted when the lifetime ends. */
export async function scratchCluster(
  lifetime: Lifetime,
  bin = loadPostgresBin(),
): Promise<Cluster> {
  const scratch = await mkdtemp(join(tmpdir(), 'test-postgres-'))
  lifetime.onEnd(() => rm(scratch, { recursive: true, maxRetries: 10 }))
  const directory = join(scratch, 'postgres')
  const programs = await findPrograms({ bin, directory })
  programs.handOver(scratch)
  return {
    directory,
    port: await probePort(0),
    superuserPassword: randomUUID(),
    ownerPassword: randomUUID(),
    bin,
  }
}
