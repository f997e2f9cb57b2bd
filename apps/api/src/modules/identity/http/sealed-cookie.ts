import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'
import { Refusal } from '#platform/errors'
import { inMinutes } from '../domain/lifetimes.ts'
import { Cookie } from './cookie.ts'

/** Carries a sign-in from one step to the next. The browser can neither read nor change it. */
export class SealedCookie<Value> {
  private readonly cookie: Cookie
  private readonly cipher: Cipher

  constructor(
    config: Config,
    name: string,
    private readonly minutes: number,
  ) {
    this.cookie = new Cookie(config, name)
    this.cipher = new Cipher(config.env.APP_SECRET, name, config.env.APP_SECRET_PREVIOUS)
  }

  write(reply: FastifyReply, value: Value): void {
    const expires = inMinutes(this.minutes)
    const sealed = this.cipher.seal(JSON.stringify({ value, expires: expires.getTime() }))
    this.cookie.write(reply, sealed, expires)
  }

  read(request: FastifyRequest): Value {
    const json = this.cipher.tryOpen(this.cookie.read(request) ?? '')
    const opened = json && (JSON.parse(json) as { value: Value; expires: number })
    if (!opened || opened.expires < Date.now()) throw new Refusal('SIGN_IN_EXPIRED')
    return opened.value
  }

  clear(reply: FastifyReply): void {
    this.cookie.clear(reply)
  }
}
