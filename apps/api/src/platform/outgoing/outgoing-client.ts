import { Resolver } from 'node:dns/promises'
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import https from 'node:https'
import { isIP, type LookupFunction } from 'node:net'
import { Injectable, type OnApplicationShutdown } from '@nestjs/common'
import { brand } from '@repo/brand'
import { Config } from '#platform/config'
import { InvalidInput } from '#platform/errors'
import {
  hostOf,
  isExcepted,
  isPublicAddress,
  objectionTo,
  type Exceptions,
} from './destinations.ts'

export interface OutgoingRequest {
  method?: string
  headers?: Record<string, string>
  body?: string
  /** The response is cut there. */
  maxBytes: number
  /** For all of it, from looking up the name to the last byte. */
  timeoutMs?: number
}

export interface OutgoingResponse {
  status: number
  headers: IncomingHttpHeaders
  body: Buffer
  isCut: boolean
}

/** @public */
export class OutgoingFailure extends Error {
  /** `refused` means that we would not call it. */
  constructor(readonly reason: 'timeout' | 'refused' | 'certificate' | 'unreachable') {
    super(`The request failed: ${reason}`)
  }
}

const KEEP_ALIVE = { keepAlive: true, timeout: 4000 }

/** For URLs that customers typed. It reaches public HTTPS addresses alone, and follows no redirect. */
@Injectable()
export class OutgoingClient implements OnApplicationShutdown {
  /** The system's own lookups share four threads, which a few slow name servers would fill. */
  private readonly resolver = new Resolver({ timeout: 1500, tries: 2 })
  private readonly exceptions: Exceptions

  /** Node connects to the very addresses that were checked, so a name cannot change in between. */
  private readonly lookup: LookupFunction = (host, { all }, done) => {
    void this.addressesOf(host).then((found) => {
      const addresses = found.map((address) => ({ address, family: isIP(address) }))
      const [first] = addresses
      if (!first) done(new OutgoingFailure('unreachable'), '')
      else if (!found.every(isPublicAddress)) done(new OutgoingFailure('refused'), '')
      else if (all) done(null, addresses)
      else done(null, first.address, first.family)
    })
  }

  private readonly agents = {
    checked: new https.Agent({ ...KEEP_ALIVE, lookup: this.lookup }),
    https: new https.Agent(KEEP_ALIVE),
    http: new http.Agent(KEEP_ALIVE),
  }

  constructor(config: Config) {
    this.exceptions = { hosts: config.env.OUTBOUND_ALLOWED_HOSTS, allowsLoopback: config.isLocal }
  }

  /** For when a URL is saved: refuses it at `field`. A name that leads nowhere yet passes. */
  async assertCallable(text: string, field: string): Promise<void> {
    const objection = objectionTo(text, this.exceptions)
    if (objection) throw new InvalidInput(field, objection)
    const url = new URL(text)
    if (isExcepted(url, this.exceptions) || isIP(hostOf(url))) return
    if (!(await this.addressesOf(hostOf(url))).every(isPublicAddress))
      throw new InvalidInput(field, 'validation.urlNotPublic')
  }

  /** Throws an `OutgoingFailure` if there is no response. */
  async send(
    text: string,
    { method = 'GET', headers, body, maxBytes, timeoutMs = 10_000 }: OutgoingRequest,
  ): Promise<OutgoingResponse> {
    if (objectionTo(text, this.exceptions)) throw new OutgoingFailure('refused')
    const url = new URL(text)
    const isSecure = url.protocol === 'https:'
    const agent =
      this.agents[isExcepted(url, this.exceptions) ? (isSecure ? 'https' : 'http') : 'checked']
    const userAgent = brand.name.replace(/[^\w-]/g, '') || 'App'
    const request = (isSecure ? https : http).request(url, {
      method,
      agent,
      headers: { 'user-agent': userAgent, ...headers },
    })
    const timer = setTimeout(() => request.destroy(new OutgoingFailure('timeout')), timeoutMs)

    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        request
          .on('response', resolve)
          .on('error', reject)
          .on('close', () => reject(new Error('Closed')))
          .end(body)
      })
      return {
        status: response.statusCode ?? 0,
        headers: response.headers,
        ...(await readUpTo(response, maxBytes)),
      }
    } catch (error) {
      if (error instanceof OutgoingFailure) throw error
      const { code = '' } = error as NodeJS.ErrnoException
      throw new OutgoingFailure(/CERT|SSL|TLS|SIGNATURE/.test(code) ? 'certificate' : 'unreachable')
    } finally {
      clearTimeout(timer)
    }
  }

  async addressesOf(host: string): Promise<string[]> {
    const answers = await Promise.allSettled([
      this.resolver.resolve4(host),
      this.resolver.resolve6(host),
    ])
    return answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []))
  }

  onApplicationShutdown(): void {
    for (const agent of Object.values(this.agents)) agent.destroy()
  }
}

/** A body that stalls or breaks off is cut, since its status has arrived. */
async function readUpTo(response: IncomingMessage, maxBytes: number) {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      chunks.push(chunk)
      if ((size += chunk.length) > maxBytes) break
    }
  } catch {
    size = Infinity
  }
  return { body: Buffer.concat(chunks).subarray(0, maxBytes), isCut: size > maxBytes }
}
