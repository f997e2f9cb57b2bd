import { Injectable } from '@nestjs/common'
import escape from 'escape-html'
import type { FastifyInstance } from 'fastify'
import { Config } from '#platform/config'
import { ServesProtocol, type Protocol } from '#platform/http'
import { Translator } from '#platform/i18n'
import { LOCAL_RECEIVER } from '../queries/list-events.ts'

const KEPT = 50
const STYLE =
  ':root{color-scheme:light dark}body{font:16px system-ui;max-width:50rem;margin:2rem auto;padding:0 1rem}pre{white-space:pre-wrap;overflow-wrap:anywhere;border:1px solid gray;border-radius:.5rem;padding:1rem}'

/** On the local stack alone: a URL to try webhooks with, whose page shows the last ones. */
@ServesProtocol()
@Injectable()
export class LocalReceiver implements Protocol {
  private received: string[] = []

  constructor(
    private readonly config: Config,
    private readonly translator: Translator,
  ) {}

  serve(fastify: FastifyInstance): void {
    if (!this.config.isLocal) return

    fastify.post(LOCAL_RECEIVER, ({ headers, body }) => {
      const signed = Object.entries(headers).filter(([name]) => name.startsWith('webhook-'))
      const lines = [
        ...signed.map((header) => header.join(': ')),
        '',
        JSON.stringify(body, null, 2),
      ]
      this.received = [lines.join('\n'), ...this.received].slice(0, KEPT)
      return { received: true }
    })

    fastify.get(LOCAL_RECEIVER, ({ locale }, reply) => {
      const title = escape(this.translator.translate(locale, 'localReceiver.title'))
      const hint = escape(this.translator.translate(locale, 'localReceiver.hint'))
      const list = this.received.map((text) => `<pre>${escape(text)}</pre>`).join('')
      reply
        .type('text/html; charset=utf-8')
        .header('content-security-policy', "default-src 'none'; style-src 'unsafe-inline'")
      return `<!doctype html><html lang="${locale}"><meta name="viewport" content="width=device-width"><title>${title}</title><style>${STYLE}</style><main><h1>${title}</h1><p>${hint}</p>${list}</main></html>`
    })
  }
}
