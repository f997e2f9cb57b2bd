import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LOOPBACK, loopbackUrl, type Lifetime } from '@repo/local-stack/parts'
import { freePort } from './ports.ts'
import { CHECKOUT, findProgram, scratchFolder, whenListening } from './programs.ts'

export interface NginxOptions {
  /** The replicas' ports. */
  api: number[]
  /** Without a web app, the replicas stand in for it, which is enough for all of `/api`. */
  web?: number[]
  port?: number
  /** Believes the `X-Forwarded-For` of a proxy on loopback, as Compose's nginx does its host's. */
  isBehindProxy?: boolean
}

/** Runs `deploy/nginx.conf` as it is, with addresses on loopback in place of Docker's. */
export async function startNginx(lifetime: Lifetime, { api, web = api, ...options }: NginxOptions) {
  const program = findProgram('nginx')
  const folder = await scratchFolder(lifetime, 'nginx')
  const port = options.port ?? (await freePort())
  const servers = (ports: number[]) =>
    ports.map((each) => `server ${LOOPBACK}:${each} fail_timeout=2s;\n`).join('')

  const config = join(folder, 'nginx.conf')
  await copyFile(join(CHECKOUT, 'deploy', 'nginx.conf'), config)
  await mkdir(join(folder, 'addresses'))
  const listen = `listen ${LOOPBACK}:${port};\n${options.isBehindProxy ? await realIpLines() : ''}`
  const addresses = { listen, api: servers(api), web: servers(web) }
  for (const [name, text] of Object.entries(addresses)) {
    await writeFile(join(folder, 'addresses', `${name}.conf`), text)
  }

  const child = lifetime.start([program, '-e', 'stderr', '-p', folder, '-c', config])
  return { ...(await whenListening(lifetime, child, port)), port, url: loopbackUrl(port) }
}

async function realIpLines() {
  const text = await readFile(join(CHECKOUT, 'deploy', 'addresses', 'listen.conf'), 'utf8')
  const lines = text.split('\n').filter((line) => line.includes('real_ip'))
  return lines.join('\n').replace(/\d+(\.\d+){3}/, LOOPBACK)
}
