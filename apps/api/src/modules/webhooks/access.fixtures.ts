import { admins, app } from '#testing'

const writes = [
  'createWebhookEndpoint',
  'updateWebhookEndpoint',
  'deleteWebhookEndpoint',
  'rotateWebhookSecret',
  'testWebhookEndpoint',
  'resendWebhookDelivery',
]
const reads = [
  'listWebhookEvents',
  'listWebhookEndpoints',
  'getWebhookEndpoint',
  'listWebhookDeliveries',
]

export const allowedRoles = Object.fromEntries([...reads, ...writes].map((name) => [name, admins]))

export const needs = Object.fromEntries(writes.map((name) => [name, 'noImpersonation']))

const url = 'http://127.0.0.1:1/'
const endpointOf = ({ id, ownerId }) =>
  app.system.webhookEndpoint.create({
    data: { tenantId: id, makerId: ownerId, url, events: [], sealedSecret: '' },
  })

export const rows = {
  endpointId: endpointOf,
  async deliveryId(tenant) {
    const { id: endpointId, tenantId } = await endpointOf(tenant)
    const { id } = await app.system.webhookDelivery.create({
      data: { tenantId, endpointId, type: 'webhook.test', body: '{}' },
    })
    return { id, endpoint_id: endpointId }
  },
}

export const bodies = { createWebhookEndpoint: () => ({ url, events: ['*'] }) }
