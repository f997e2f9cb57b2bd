import { once } from 'node:events'
import { connect, createServer, type AddressInfo } from 'node:net'
import { Refusal } from './refusal.ts'

export const LOOPBACK = '127.0.0.1'

export type Ports = ReturnType<typeof portsFrom>

export function portsFrom(base: number) {
  return {
    web: base,
    api: base + 1,
    stripe: base + 2,
    inbox: base + 3,
    smtp: base + 4,
    postgres: base + 5,
    signIn: base + 6,
  }
}

const USES: Record<keyof Ports, string> = {
  web: 'the web app',
  api: 'the API',
  stripe: 'the Stripe simulator',
  inbox: 'the mail inbox',
  smtp: 'SMTP',
  postgres: 'PostgreSQL',
  signIn: 'the sign-in provider',
}

export const loopbackUrl = (port: number) => `http://${LOOPBACK}:${port}`
export const browserUrl = (port: number) => `http://localhost:${port}`

export async function findTakenPort(ports: Ports, needed: (keyof Ports)[]) {
  for (const name of needed) if (await isTaken(ports[name])) return name
  return undefined
}

/** A range for a stack of its own, below the ports that the system hands out by itself. */
export async function freePorts(): Promise<Ports> {
  for (;;) {
    const ports = portsFrom(10_000 + 10 * Math.floor(Math.random() * 2000))
    if (!(await findTakenPort(ports, Object.keys(ports) as (keyof Ports)[]))) return ports
  }
}

export function portTaken(ports: Ports, name: keyof Ports): Refusal {
  return new Refusal(
    `Port ${ports[name]}, for ${USES[name]}, is in use. Stop the program that has it, or set PORT_BASE to move the whole stack.`,
  )
}

/** Listens for a moment and returns the port. Port 0 finds a free one; a taken one throws. */
export async function probePort(port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, LOOPBACK)
  await once(server, 'listening')
  const address = server.address() as AddressInfo
  await once(server.close(), 'close')
  return address.port
}

export async function isListening(port: number, host = LOOPBACK): Promise<boolean> {
  const socket = connect(port, host)
  return succeeds(once(socket, 'connect')).finally(() => socket.destroy())
}

// A browser tries ::1 first for localhost, so a program there would answer in our place.
async function isTaken(port: number) {
  return !(await succeeds(probePort(port))) || isListening(port, '::1')
}

async function succeeds(attempt: Promise<unknown>) {
  const [{ status }] = await Promise.allSettled([attempt])
  return status === 'fulfilled'
}
