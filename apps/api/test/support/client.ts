import { json } from 'node:stream/consumers'
import supertest from 'supertest'
import { app } from './app.ts'

/** Speaks plain HTTP and snake_case, as an outside program would. Paths are under `/api/v1`. */
export function client(headers = {}, tenantId?: string, connect = () => supertest(app.url)) {
  const send = (method) => (path, body?) =>
    connect()
      [method](`/api/v1${tenantId ? path.replace('{id}', tenantId) : path}`)
      .set(headers)
      .send(body)
  return {
    get: (path, body?) =>
      path === '/stream' ? send('get')(path).buffer().parse(hangUp) : send('get')(path, body),
    post: send('post'),
    put: send('put'),
    patch: send('patch'),
    delete: send('delete'),
  }
}

/** The event stream has no end to wait for. */
function hangUp(response, done) {
  if (response.statusCode !== 200) return void json(response).then((body) => done(null, body))
  done(null, {})
  response.on('error', () => undefined).destroy()
}

export const visitor = client()

/** Keeps its cookies from one request to the next. */
export function browser(headers = {}) {
  const agent = supertest.agent(app.url)
  return client(headers, undefined, () => agent)
}

export function bearing(token, tenantId?: string) {
  return client({ authorization: `Bearer ${token}` }, tenantId)
}

/** Whoever a response has just signed in. */
export function signedInBy(response) {
  return client({ cookie: response.headers['set-cookie'][0].split(';')[0] })
}

export function actingAs(user) {
  return client({ cookie: user.cookie })
}

/** In its paths, `{id}` stands for the tenant: `/tenant/{id}/team/members`. */
export function actingAsWithTenant(user, tenant = user.tenant) {
  return client({ cookie: user.cookie, 'x-tenant-id': tenant.id }, tenant.id)
}

/** `409 ALREADY_SUBSCRIBED`, or `201`: an answer in a form that is short to compare. */
export function outcome({ status, body }) {
  return status < 400 ? String(status) : `${status} ${body.code}`
}
