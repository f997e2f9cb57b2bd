import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import { isPrivate } from '#platform/network'
import { ok, wrong, type Finding } from './diagnosis.ts'

/** Anything less than TLS with a verified certificate passes only on a private network. */
export function judgeEncryption(who: string, socket: Socket, remedy: string): Finding {
  const { encrypted, authorized, remoteAddress = '' } = socket as Partial<TLSSocket>
  if (authorized) return ok(`${who} over TLS, with a verified certificate.`)
  const how = encrypted ? 'over TLS with an unverified certificate' : 'without TLS'
  return isPrivate(remoteAddress)
    ? ok(`${who} ${how}, on a private network.`)
    : wrong(`${who} ${how}, at a public IP address: ${remedy}.`)
}
