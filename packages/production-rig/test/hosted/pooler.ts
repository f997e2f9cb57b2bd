import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { connect as secure } from 'node:tls'
import { freePort } from '../../src/ports.ts'

const SSL_REQUEST = Buffer.from([0, 0, 0, 8, 4, 210, 22, 47])

/** Reads user names as Supabase's pooler does: `<role>.<project>` logs in as `<role>`. */
export async function startPooler(host, project) {
  const target = { host: '127.0.0.1', port: Number(new URL(host.superuser).port) }

  async function relay(caller) {
    const [startup] = await once(caller, 'data')
    const user = new RegExp(`(user\0[^\0]+)\\.${project}\0`)
    if (!user.test(startup.toString('latin1'))) return caller.destroy()
    const renamed = Buffer.from(startup.toString('latin1').replace(user, '$1\0'), 'latin1')
    renamed.writeInt32BE(renamed.length)

    const socket = connect(target)
    socket.write(SSL_REQUEST)
    await once(socket, 'data')
    const server = secure({ ...target, socket, ca: readFileSync(host.certificates.ca) })
    server.on('error', () => caller.destroy())
    server.write(renamed)
    caller.pipe(server).pipe(caller)
  }

  const pooler = createServer((caller) => {
    caller.on('error', () => {})
    relay(caller).catch(() => caller.destroy())
  })
  const port = await freePort()
  await once(pooler.listen(port, '127.0.0.1'), 'listening')
  host.lifetime.onEnd(() => pooler.close())
  return (role) =>
    Object.assign(new URL(host.url(`${role}.${project}`, { tls: '' })), { port }).href
}
