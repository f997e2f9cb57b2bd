import type * as z from 'zod'
import type { AdminPermission } from '../access/admin-permissions.ts'
import type { Needs } from '../access/callers.ts'
import type { Permission } from '../access/permissions.ts'
import type { ErrorCode } from './errors.ts'
import type { Reply } from './replies.ts'

export const API_PREFIX = '/api/v1'

/**
 * Who may call a route: anyone, anyone signed in, any member of the tenant, a member who holds a
 * permission (`or` names another that will do), or someone whose platform role holds one.
 * The tenant is the one in the path, else the one in `X-Tenant-ID`.
 */
export type Access =
  | 'public'
  | 'user'
  | 'member'
  | { permission: Permission; or?: Permission }
  | { admin: AdminPermission }

export interface RateLimit {
  perMinute: number
  /** Counts in the database, so that it holds across replicas. For limits on guessing and on mail. */
  shared?: boolean
}

export interface RouteDefinition {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  /** Under `API_PREFIX`. A parameter whose name ends in `Id` is a UUID. */
  path: `/${string}`
  summary: string
  access: Access
  /** Whether it takes an API key, an impersonator and a stale session. Every write must say. */
  needs?: Needs
  /**
   * For `access: 'user'`: whether a session from a tenant's identity provider may call it. By
   * default it may if the route needs `nothing`, or if the account is that tenant's alone.
   */
  inSsoSession?: boolean
  /** The code of a feature that the tenant must be entitled to. */
  feature?: string
  query?: z.ZodType
  body?: z.ZodType
  /** In place of JSON: a multipart body with a `file`, or any form, which is ignored. */
  takes?: 'file' | 'form'
  /** Lets a route that takes a file take an `Idempotency-Key` too. A repeat's file is not compared with the first. */
  idempotent?: true
  response: Reply
  /** The refusals that are this route's own, for the API reference. */
  errors?: readonly ErrorCode[]
  /** Why this write emits no domain event. */
  noEvent?: string
  /** Why it is no MCP tool, although an API key may call it. */
  noTool?: string
  rateLimit?: RateLimit
  /** Lets browsers and proxies keep the answer. Only for what is the same for every caller. */
  cacheSeconds?: number
}

export function defineRoute<const Route extends RouteDefinition>(route: Route): Route {
  return route
}

export function takesIdempotencyKey({ method, path, takes, idempotent }: RouteDefinition): boolean {
  return (idempotent ?? !takes) && method === 'POST' && path.startsWith('/tenant/:tenantId/')
}

type ParamNames<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamNames<Tail>
    : Rest
  : never

export type RouteParams<Route extends RouteDefinition> = Record<ParamNames<Route['path']>, string>

/** What the handler returns and the client receives, without the `data` envelope. */
export type RouteResult<Route extends RouteDefinition> = z.output<Route['response']['schema']>

/** What a caller gives: only the parts that the route has. */
export type RouteInput<Route extends RouteDefinition> = ([ParamNames<Route['path']>] extends [never]
  ? unknown
  : { params: RouteParams<Route> }) &
  (Route extends { query: z.ZodType } ? { query?: z.input<Route['query']> } : unknown) &
  (Route extends { body: z.ZodType } ? { body: z.input<Route['body']> } : unknown)
