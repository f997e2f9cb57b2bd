import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LOOPBACK, type Lifetime } from '@repo/local-stack/parts'
import { freePort } from './ports.ts'
import { CHECKOUT, findProgram, scratchFolder, whenReady } from './programs.ts'

/**
 * Runs `deploy/Caddyfile` as it is, for `localhost`, before nginx's port. The certificate comes from
 * Caddy's own authority, which is kept out of the system's trust store.
 */
export async function startCaddy(lifetime: Lifetime, upstream: number) {
  const program = findProgram('caddy')
  const folder = await scratchFolder(lifetime, 'caddy')
  const [port, httpPort] = [await freePort(), await freePort()]
  const url = `https://localhost:${port}`
  const options = ['local_certs', 'skip_install_trust', `default_bind ${LOOPBACK}`]

  const config = join(CHECKOUT, 'deploy', 'Caddyfile')
  const child = lifetime.start([program, 'run', '--config', config], {
    env: {
      HOME: folder,
      XDG_DATA_HOME: folder,
      APP_URL: url,
      CADDY_UPSTREAM: `${LOOPBACK}:${upstream}`,
      CADDY_OPTIONS: [...options, `http_port ${httpPort}`].join('\n'),
    },
  })
  const hasCertificate = () => child.output.some((line) => line.includes('certificate obtained'))
  const running = await whenReady(lifetime, child, hasCertificate)

  const authority = join(folder, 'caddy', 'pki', 'authorities', 'local')
  return {
    ...running,
    url,
    httpUrl: `http://localhost:${httpPort}`,
    /** The file for `NODE_EXTRA_CA_CERTS`. */
    rootFile: join(authority, 'root.crt'),
    intermediate: await readFile(join(authority, 'intermediate.crt'), 'utf8'),
  }
}
