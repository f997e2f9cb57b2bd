import { hash } from 'node:crypto'
import { brand } from '@repo/brand'
import scalar from '@scalar/fastify-api-reference'
import type { FastifyInstance } from 'fastify'
import type { Config } from '#platform/config'
import { describeApi } from './document.ts'

// The page's own copy of Zod would try `new Function`, which the policy reports.
const NO_EVAL = '<script>globalThis.__zod_globalConfig={jitless:true}</script>'

const DOCUMENTS = { customers: '/api/openapi.customers.json', all: '/api/openapi.json' }

export async function serveApiReference(
  fastify: FastifyInstance,
  { env, isLocal }: Config,
): Promise<void> {
  const options = {
    url: env.APP_URL,
    cookieName: isLocal ? 'session' : '__Host-session',
    requiresStepUp: env.REQUIRE_STEP_UP,
  }
  for (const audience of ['customers', 'all'] as const) {
    let document: object | undefined
    fastify.get(DOCUMENTS[audience], () => (document ??= describeApi({ ...options, audience })))
  }
  await fastify.register((scope) => servePage(scope, isLocal))
}

async function servePage(fastify: FastifyInstance, isLocal: boolean): Promise<void> {
  fastify.addHook('onSend', (_request, reply, payload, done) => {
    if (!String(reply.getHeader('content-type')).startsWith('text/html')) {
      done()
      return
    }
    const html = String(payload).replace('</head>', `${NO_EVAL}</head>`)
    reply.header('content-security-policy', policyFor(html))
    done(null, html)
  })
  await fastify.register(scalar, {
    routePrefix: '/api/docs',
    // Everything that would call another host is off, so the page works offline.
    configuration: {
      sources: [
        { title: 'For API keys', url: DOCUMENTS.customers },
        ...(isLocal ? [{ title: 'Every route', url: DOCUMENTS.all }] : []),
      ],
      pageTitle: `${brand.name} API`,
      withDefaultFonts: false,
      telemetry: false,
      hideClientButton: true,
      showDeveloperTools: 'never',
      agent: { disabled: true },
      mcp: { disabled: true },
    },
  })
}

function policyFor(html: string): string {
  const inlineScripts = [...html.matchAll(/<script(?![^>]*\ssrc=)[^>]*>([^]*?)<\/script>/g)].map(
    ([, code = '']) => `'sha256-${hash('sha256', code, 'base64')}'`,
  )
  return [
    "default-src 'self'",
    `script-src 'self' ${inlineScripts.join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}
