import type { Tool } from '@modelcontextprotocol/server'
import { API_PREFIX, id, snakeCase, toQueryString, type RouteDefinition } from '@repo/contracts'
import { wireSchema, type JsonSchema } from '#platform/openapi'

type Input = Record<string, unknown>

/** A route as an MCP tool, whose one flat input has the fields of its path, its query and its body. */
export class RouteTool {
  readonly definition: Tool
  private readonly params: string[]
  private readonly query: JsonSchema
  private readonly body: JsonSchema

  constructor(
    name: string,
    private readonly route: RouteDefinition,
  ) {
    const { method, path, summary, query, body } = route
    this.params = path.match(/(?<=:)(?!tenantId)\w+/g) ?? []
    this.query = query ? wireSchema(query) : {}
    this.body = body ? wireSchema(body) : {}

    const inPath = this.params.map(
      (param) =>
        [
          snakeCase(param),
          { type: 'string', ...(param.endsWith('Id') && { format: 'uuid' }) },
        ] as const,
    )
    this.definition = {
      name,
      description: summary,
      inputSchema: {
        type: 'object',
        properties: {
          ...this.query.properties,
          ...this.body.properties,
          ...Object.fromEntries(inPath),
        },
        required: [
          ...new Set([
            ...this.params.map(snakeCase),
            ...(this.query.required ?? []),
            ...(this.body.required ?? []),
          ]),
        ],
      } as Tool['inputSchema'],
      annotations: {
        title: summary,
        readOnlyHint: method === 'GET',
        destructiveHint: method !== 'GET' && route.response.status !== 201,
        idempotentHint: method !== 'POST',
        openWorldHint: false,
      },
    }
  }

  /** The field that could not stand in a path, such as `..`, which would lead to another route. */
  wrongParam(input: Input): string | undefined {
    const fits = (param: string, value: unknown) =>
      typeof value === 'string' &&
      (param.endsWith('Id') ? id.safeParse(value).success : /[^.]/.test(value))
    const wrong = this.params.find((param) => !fits(param, input[snakeCase(param)]))
    return wrong && snakeCase(wrong)
  }

  request(tenantId: string, input: Input) {
    const path = this.route.path.replace(/:(\w+)/g, (_, param: string) =>
      encodeURIComponent(
        param === 'tenantId' ? tenantId : String(input[snakeCase(param)]).trim().toWellFormed(),
      ),
    )
    const isInQuery = (field: string) => field in (this.query.properties ?? {})
    const query = Object.entries(input).filter(([field]) => isInQuery(field))
    return {
      method: this.route.method,
      url: API_PREFIX + path + toQueryString(Object.fromEntries(query)),
      // A route ignores the fields that its body does not have.
      payload: this.route.body && input,
    }
  }
}
