import { execFile, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { vi } from 'vitest'

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** An S3-compatible server on loopback, with one bucket. It checks signatures and checksums. */
export async function startGarage(program) {
  const folder = await mkdtemp(join(tmpdir(), 'garage-'))
  const [rpcPort, port] = [await freePort(), await freePort()]
  const [key, secret] = [`GK${randomBytes(12).toString('hex')}`, randomBytes(32).toString('hex')]
  const config = join(folder, 'garage.toml')
  const lines = [
    `metadata_dir = ${JSON.stringify(join(folder, 'meta'))}`,
    `data_dir = ${JSON.stringify(join(folder, 'data'))}`,
    'db_engine = "sqlite"',
    'replication_factor = 1',
    `rpc_bind_addr = "127.0.0.1:${rpcPort}"`,
    `rpc_public_addr = "127.0.0.1:${rpcPort}"`,
    `rpc_secret = "${randomBytes(32).toString('hex')}"`,
    '[s3_api]',
    's3_region = "garage"',
    `api_bind_addr = "127.0.0.1:${port}"`,
  ]
  await writeFile(config, lines.join('\n'))

  const server = spawn(program, ['--config', config, 'server'], { stdio: 'ignore' })
  const garage = async (line) =>
    (await promisify(execFile)(program, ['--config', config, ...line.split(' ')])).stdout
  await vi.waitFor(() => garage('status'), { timeout: 20_000, interval: 200 })
  await garage(
    `layout assign --zone here --capacity 1G ${(await garage('node id --quiet')).split('@')[0]}`,
  )
  await garage('layout apply --version 1')
  await garage(`key import --yes ${key} ${secret}`)
  await garage('bucket create files')
  await garage(`bucket allow --read --write files --key ${key}`)

  return {
    url: `http://${key}:${secret}@127.0.0.1:${port}/files?region=garage`,
    async stop() {
      server.kill('SIGKILL')
      await once(server, 'exit')
      await rm(folder, { recursive: true })
    },
  }
}
