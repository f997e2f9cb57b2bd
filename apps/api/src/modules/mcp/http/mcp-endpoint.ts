import type { CallToolResult } from '@modelcontextprotocol/server'
import { Injectable } from '@nestjs/common'
import { brand } from '@repo/brand'
import { allRoutes, API_PREFIX, decodeResponse, encodeRequest, routes } from '@repo/contracts'
import type { FastifyInstance, FastifyReply, FastifyRequest, InjectOptions } from 'fastify'
import { Config } from '#platform/config'
import { Refusal } from '#platform/errors'
import { ServesProtocol, siteOrigins, type Protocol } from '#platform/http'
import { Log } from '#platform/logging'
import { RouteTool } from '../infrastructure/tool.ts'

type McpRequest = FastifyRequest<{ Params: { tenantId: string } }>

/** Stateless. Each tool call becomes a request to its route, with the caller's key, and so passes the same guards. */
@ServesProtocol()
@Injectable()
export class McpEndpoint implements Protocol {
  private tools?: RouteTool[]

  constructor(
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  serve(fastify: FastifyInstance): void {
    // The SDK reads the body, and words what is wrong with it in JSON-RPC.
    fastify.removeAllContentTypeParsers()
    fastify.addContentTypeParser('*', { parseAs: 'string' }, (_request, text, done) =>
      done(null, text),
    )
    fastify.route({
      method: ['GET', 'POST', 'DELETE'],
      url: `${API_PREFIX}/tenant/:tenantId/mcp`,
      handler: (request: McpRequest, reply) => this.answer(request, reply),
    })
  }

  private async answer(request: McpRequest, reply: FastifyReply): Promise<unknown> {
    const { method, url, headers, params, body } = request
    const origins = [...siteOrigins(this.config), ...this.config.env.CORS_ORIGINS]
    // Against DNS rebinding, which the check for cross-site writes does not see.
    if (headers.origin && !origins.includes(headers.origin)) throw new Refusal('FORBIDDEN')

    const asked = await callAs(request, { url: encodeRequest(routes.listMcpTools, { params }).url })
    if (asked.statusCode === 401) reply.header('www-authenticate', 'Bearer')
    if (asked.statusCode === 429) reply.header('retry-after', asked.headers['retry-after'])
    if (asked.statusCode !== 200) return reply.status(asked.statusCode).send(asked.json())
    const { isApiKey, tools: names } = decodeResponse(routes.listMcpTools, asked.json())
    if (!isApiKey) throw new Refusal('FORBIDDEN')

    this.tools ??= allRoutes().map(([name, route]) => new RouteTool(name, route))
    const handler = await this.handlerFor(
      request,
      this.tools.filter(({ definition }) => names.includes(definition.name)),
    )
    const forwarded = Object.entries(headers).flatMap(([name, value]) =>
      typeof value === 'string' ? [[name, value] as [string, string]] : [],
    )
    return handler.fetch(
      new Request(this.config.env.APP_URL + url, {
        method,
        headers: forwarded,
        body: method === 'POST' ? (body as string | undefined) : undefined,
      }),
    )
  }

  private async handlerFor(request: McpRequest, tools: RouteTool[]) {
    // Loaded at the first call, which most processes never get.
    const { createMcpHandler, McpServer, ProtocolError, ProtocolErrorCode } =
      await import('@modelcontextprotocol/server')

    function createServer() {
      const mcp = new McpServer(
        { name: brand.name, version: '1' },
        { capabilities: { tools: { listChanged: false } } },
      )
      mcp.server.setRequestHandler('tools/list', () => ({
        tools: tools.map(({ definition }) => definition),
      }))
      mcp.server.setRequestHandler('tools/call', ({ params: { name, arguments: input = {} } }) => {
        const tool = tools.find(({ definition }) => definition.name === name)
        if (!tool)
          throw new ProtocolError(ProtocolErrorCode.InvalidParams, `This key has no tool ${name}.`)
        return callTool(request, tool, input)
      })
      return mcp
    }

    return createMcpHandler(createServer, {
      maxSubscriptions: 0,
      onerror: (err) =>
        this.log.warn({ err, request_id: request.id }, 'An MCP request was refused'),
    })
  }
}

async function callTool(
  request: McpRequest,
  tool: RouteTool,
  input: Record<string, unknown>,
): Promise<CallToolResult> {
  const wrong = tool.wrongParam(input)
  if (wrong)
    return { isError: true, content: [{ type: 'text', text: `${wrong} is missing or is no id.` }] }

  const response = await callAs(request, tool.request(request.params.tenantId, input))
  const text = response.body || '{}'
  return {
    isError: response.statusCode >= 400,
    content: [{ type: 'text', text }],
    structuredContent: JSON.parse(text) as Record<string, unknown>,
  }
}

/** With the key, and never with a cookie. */
function callAs({ server, headers, ip, locale }: McpRequest, options: InjectOptions) {
  const authorization = headers.authorization ?? ''
  return server.inject({
    ...options,
    remoteAddress: ip,
    headers: { authorization, 'x-locale': locale },
  })
}
