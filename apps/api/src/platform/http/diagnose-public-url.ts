import { Injectable } from '@nestjs/common'
import { Config } from '#platform/config'
import { attempt, Diagnoses, ok, reasonOf, wrong } from '#platform/doctor'
import type { Diagnosis, Finding } from '#platform/doctor'
import { StartupError } from '#platform/errors'
import { isPrivate, isWithin } from '#platform/network'
import { PROBE_HEADER, probeToken, type Arrival } from './proxy-probe.ts'

/** Calls the product at APP_URL, as a customer's browser would. */
@Diagnoses('public URL')
@Injectable()
export class DiagnosePublicUrl implements Diagnosis {
  constructor(private readonly config: Config) {}

  async run(): Promise<Finding[]> {
    const calls = await attempt(async () => [await this.checkPage(), ...(await this.checkApi())])
    return [...calls, ...this.config.env.TRUSTED_PROXIES.flatMap(checkRange)]
  }

  private async checkPage(): Promise<Finding> {
    const { APP_URL } = this.config.env
    const { status, headers } = await this.get('/')
    const { origin } = new URL(headers.get('location') ?? '/', APP_URL)
    if (origin !== APP_URL) {
      return wrong(
        `${APP_URL} redirects to ${origin}: set APP_URL to the URL that browsers end at.`,
      )
    }
    return status < 400
      ? ok(`${APP_URL} serves the web app.`)
      : wrong(`${APP_URL} responds with ${status}: start the web app, and point the proxy at it.`)
  }

  private async checkApi(): Promise<Finding[]> {
    const api = `${this.config.env.APP_URL}/api`
    // No route has this path, so no cache or database is involved.
    const probe = { [PROBE_HEADER]: probeToken(this.config) }
    const { status, headers } = await this.get('/api/v1/doctor', probe)
    const arrival = headers.get(PROBE_HEADER)
    if (arrival) {
      return [ok(`${api} reaches this API.`), this.checkProxy(JSON.parse(arrival) as Arrival)]
    }
    return [
      wrong(
        `${api} does not reach this API (status ${status}): start it with this release and APP_SECRET, and point the proxy’s /api at it.`,
      ),
    ]
  }

  private checkProxy({ peer, forwardedFor, ip, trustedProxies }: Arrival): Finding {
    const harm = 'so all callers share one rate limit'
    if (this.config.isLocal) return ok('The local stack needs no proxy settings.')
    if (!forwardedFor) {
      return wrong(`The proxy at ${peer} names no caller, ${harm}: have it set X-Forwarded-For.`)
    }
    if (!isWithin(trustedProxies, peer)) {
      return wrong(
        `The API does not trust the proxy at ${peer}, ${harm}: add it to TRUSTED_PROXIES.`,
      )
    }
    return ok(`The API trusts the proxy at ${peer}, and takes this machine to be ${ip}.`)
  }

  private async get(path: string, headers?: Record<string, string>): Promise<Response> {
    const { APP_URL } = this.config.env
    const signal = AbortSignal.timeout(20_000)
    const response = await fetch(APP_URL + path, { headers, signal, redirect: 'manual' }).catch(
      (error: unknown) => {
        throw new StartupError(
          `${APP_URL} cannot be reached (${reasonOf((error as Error).cause ?? error)}): check APP_URL, its DNS record and TLS certificate, and that the proxy is running.`,
        )
      },
    )
    await response.body?.cancel()
    return response
  }
}

function checkRange(range: string): Finding[] {
  const [start = '', bits = '128'] = range.split('/')
  if (Number(bits) >= 8 || (isPrivate(start) && bits === '7')) return []
  return [
    wrong(
      `TRUSTED_PROXIES has ${range}, so strangers can choose the IP address that rate limits count: list your proxies alone.`,
    ),
  ]
}
