import { API_PREFIX, fromQueryString, fromWire } from '@repo/contracts'
import { app } from '#testing'
import { wireSchema } from '../../src/platform/openapi/json-schema.ts'
import { toJson } from './values.ts'

const HEADERS = [
  ...['accept-language', 'authorization', 'content-type', 'cookie', 'if-none-match', 'origin'],
  ...['stripe-signature', 'user-agent', 'x-forwarded-for', 'x-tenant-id'],
  ...['idempotency-key', 'if-match', 'x-user-id'],
]

/** Every part of a route's request that a value can be put in, such as `body.prices.0.currency`. */
export function placesOf(route) {
  const params = [...route.path.matchAll(/:(\w+)/g)].map(([, name]) => name)
  return {
    input: [
      ...params.map((name) => ({ path: ['params', name], schema: {} })),
      ...(route.query ? within(wireSchema(route.query), ['query']).slice(1) : []),
      ...(route.method === 'GET' ? [] : within(route.body ? wireSchema(route.body) : {}, ['body'])),
    ],
    headers: HEADERS.map((name) => ({ path: ['headers', name], schema: {} })),
  }
}

function within(given, path) {
  const schema = given.anyOf?.[0] ?? given
  const inner = {
    ...schema.properties,
    ...(schema.items && { 0: schema.items }),
    ...(schema.propertyNames && { en: schema.additionalProperties }),
  }
  return [
    { path, schema },
    ...Object.entries(inner).flatMap(([key, part]) => within(part, [...path, key])),
  ]
}

export function valueAt(request, path) {
  return path.reduce((part, key) => part?.[key], request)
}

export function withValue(whole, [key, ...rest], value) {
  if (key === undefined) return value
  const copy = key === '0' ? [] : { ...whole }
  return Object.assign(copy, { [key]: withValue(whole?.[key], rest, value) })
}

const asText = (value) => (typeof value === 'string' ? value : toJson(value))
/** A lone surrogate becomes the three bytes that a careless encoder would make of it. */
const inUrl = (value) =>
  encodeURIComponent(asText(value).toWellFormed()).replaceAll('%EF%BF%BD', '%ED%A0%80')
/** Node refuses any other header before the API sees it. */
const inHeader = (value) =>
  Buffer.from(asText(value).slice(0, 8000))
    .toString('latin1')
    .replace(/[^ -~\x80-\xFF]/g, '')

function queryString({ query = {} }) {
  const pairs = Object.entries(query).flatMap(([key, value]) =>
    value?.constructor === Object
      ? Object.entries(value).map(([name, inner]) => `${key}[${inUrl(name)}]=${inUrl(inner)}`)
      : `${key}=${inUrl(value)}`,
  )
  return pairs.join('&')
}

/** Whether this part of a request would get past validation. */
export function fitsContract(route, request, part) {
  if (!route[part]) return false
  const json =
    part === 'body' ? JSON.parse(toJson(request.body)) : fromQueryString(queryString(request))
  return route[part].safeParse(fromWire(route[part], json)).success
}

/** With no socket, where a refusal of a large body would race with the rest of its upload. */
export function send(route, request) {
  const path = route.path.replace(/:(\w+)/g, (_, name) => inUrl(request.params[name]))
  const headers = Object.entries(request.headers).map(([name, value]) => [name, inHeader(value)])
  return app.nest.inject({
    method: route.method,
    url: `${API_PREFIX}${path}?${queryString(request)}`,
    headers: { 'content-type': 'application/json', ...Object.fromEntries(headers) },
    payload: request.body === undefined ? undefined : toJson(request.body),
  })
}
