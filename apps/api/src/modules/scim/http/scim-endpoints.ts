import { Injectable } from '@nestjs/common'
import { id } from '@repo/contracts'
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify'
import { bearerToken } from '#modules/identity'
import { Refusal } from '#platform/errors'
import { ServesProtocol, type Protocol } from '#platform/http'
import { Translator } from '#platform/i18n'
import { Log } from '#platform/logging'
import { networkOf } from '#platform/network'
import { withOrigin } from '#platform/origin'
import { RateLimiter } from '#platform/rate-limit'
import { ProvisionGroups } from '../actions/provision-groups.ts'
import { ProvisionUsers } from '../actions/provision-users.ts'
import { UseToken } from '../actions/use-token.ts'
import { describeService } from '../domain/discovery.ts'
import { readFilter } from '../domain/filter.ts'
import { membersTouchedBy, patchedGroup, readGroup } from '../domain/group.ts'
import { patched, readOperations } from '../domain/patch.ts'
import { MAX_RESULTS, MESSAGES, notFound, SCIM_PATH, type Provisioner } from '../domain/protocol.ts'
import { asUser, readUser } from '../domain/user.ts'
import { FindResources } from '../queries/find-resources.ts'
import { asScimError, listOf, parseScimBodies, selecting, send } from './scim-format.ts'

interface Call {
  caller: Provisioner
  /** The last part of the path. */
  id: string
  query: Partial<Record<string, string>>
  body: unknown
}

type Handler = (call: Call) => Promise<object | undefined> | object

const FOR_A_TENANT = { perMinute: 12_000 }
const WRONG_TOKENS = { perMinute: 600 }

/** SCIM 2.0 (RFC 7643 and 7644). The token names the tenant. */
@ServesProtocol()
@Injectable()
export class ScimEndpoints implements Protocol {
  constructor(
    private readonly log: Log,
    private readonly translator: Translator,
    private readonly limiter: RateLimiter,
    private readonly useToken: UseToken,
    private readonly find: FindResources,
    private readonly users: ProvisionUsers,
    private readonly groups: ProvisionGroups,
  ) {}

  serve(fastify: FastifyInstance): void {
    parseScimBodies(fastify)
    fastify.setErrorHandler((error, _request, reply) => this.refuse(error, reply))
    for (const [line, handler] of Object.entries(this.handlers())) {
      const [method, path] = line.split(' ') as [HTTPMethods, string]
      fastify.route({
        method,
        url: SCIM_PATH + path,
        handler: (request, reply) => this.answer(request, reply, handler),
      })
    }
    fastify.all(`${SCIM_PATH}/*`, () => Promise.reject(notFound()))
  }

  private handlers(): Record<string, Handler> {
    const { users, groups, find } = this
    const service = describeService(find.baseUrl)
    const named = (list: { id: string }[]) => (call: Call) =>
      list.find((one) => one.id === call.id) ?? Promise.reject(notFound())

    return {
      'GET /ServiceProviderConfig': () => service.ServiceProviderConfig,
      'GET /ResourceTypes': () => listOf(service.ResourceTypes),
      'GET /ResourceTypes/:id': named(service.ResourceTypes),
      'GET /Schemas': () => listOf(service.Schemas),
      'GET /Schemas/:id': named(service.Schemas),

      'GET /Users': (call) => this.list('users', call),
      'GET /Users/:id': (call) => this.one('users', call),
      'POST /Users': async ({ caller, body }) =>
        asUser(await users.create(caller, readUser(body)), find.baseUrl),
      'PUT /Users/:id': async (call) =>
        asUser(
          await users.update(call.caller, idOf(call), (_, isActive) =>
            readUser(call.body, isActive),
          ),
          find.baseUrl,
        ),
      'PATCH /Users/:id': async (call) =>
        asUser(
          await users.update(call.caller, idOf(call), (user, isActive) =>
            readUser(patched(user, readOperations(call.body)), isActive),
          ),
          find.baseUrl,
        ),
      'DELETE /Users/:id': (call) => users.delete(call.caller, idOf(call)),

      'GET /Groups': (call) => this.list('groups', call),
      'GET /Groups/:id': (call) => this.one('groups', call),
      'POST /Groups': async (call) =>
        this.one('groups', { ...call, id: await groups.create(call.caller, readGroup(call.body)) }),
      'PUT /Groups/:id': async (call) => {
        await groups.update(call.caller, idOf(call), () => readGroup(call.body))
        return this.one('groups', call)
      },
      'PATCH /Groups/:id': (call) => {
        const operations = readOperations(call.body)
        return groups.update(
          call.caller,
          idOf(call),
          (group) => patchedGroup(group, operations),
          membersTouchedBy(operations),
        )
      },
      'DELETE /Groups/:id': (call) => groups.delete(call.caller, idOf(call)),
    }
  }

  private async answer(request: FastifyRequest, reply: FastifyReply, handler: Handler) {
    const { ip, url, method, body, params } = request
    const caller = await this.useToken
      .run(bearerToken(request) ?? '')
      .catch(async (error: unknown) => {
        await this.limiter.spend(WRONG_TOKENS, `scim ${networkOf(ip)}`)
        throw error
      })
    await this.limiter.spend(FOR_A_TENANT, `scim ${caller.tenantId}`)

    const query = Object.fromEntries(new URL(url, this.find.baseUrl).searchParams)
    const call = { caller, query, body, id: (params as { id?: string }).id ?? '' }
    const result: { meta?: { location: string } } | undefined = await withOrigin(
      { tenantId: caller.tenantId, ipAddress: ip },
      () => handler(call),
    )
    if (method === 'POST') reply.header('location', result?.meta?.location)
    return send(reply, method === 'POST' ? 201 : result ? 200 : 204, result)
  }

  private async list(
    kind: 'users' | 'groups',
    { caller, query }: Call,
    terms = readFilter(query.filter),
  ) {
    const bounded = (text: string | undefined, usual: number, min: number, max: number) =>
      Math.min(Math.max(/^-?\d+$/.test(text ?? '') ? Number(text) : usual, min), max)
    const [startIndex, take] = [
      bounded(query.startIndex, 1, 1, 1e9),
      bounded(query.count, 100, 0, MAX_RESULTS),
    ]
    const withMembers = 'members' in selecting({ members: true }, query)
    const { total, resources } = await this.find[kind](caller, {
      terms,
      skip: startIndex - 1,
      take,
      withMembers,
    })
    return listOf(
      resources.map((resource) => selecting(resource, query)),
      total,
      startIndex,
    )
  }

  private async one(kind: 'users' | 'groups', call: Call): Promise<object> {
    const { attributes, excludedAttributes } = call.query
    const { Resources } = await this.list(
      kind,
      { ...call, query: { attributes, excludedAttributes } },
      [['id', call.id]],
    )
    if (!Resources[0]) throw notFound()
    return Resources[0]
  }

  private refuse(error: unknown, reply: FastifyReply) {
    const { status, scimType, message } = asScimError(error, (key, values) =>
      this.translator.translate('en', key, values),
    )
    if (status >= 500)
      this.log.error({ request_id: reply.request.id, err: error }, 'Request failed')
    if (status === 401) reply.header('www-authenticate', 'Bearer')
    if (error instanceof Refusal && error.details.retryAfterSeconds)
      reply.header('retry-after', error.details.retryAfterSeconds)
    return send(reply, status, {
      schemas: [`${MESSAGES}:Error`],
      status: String(status),
      scimType,
      detail: message,
    })
  }
}

function idOf(call: Call): string {
  const parsed = id.safeParse(call.id).data
  if (!parsed) throw notFound()
  return parsed
}
