import { Controller } from '@nestjs/common'
import { routes } from '@repo/contracts'
import type { CreateWebhookEndpointData, UpdateWebhookEndpointData } from '@repo/contracts'
import type { ListWebhookDeliveriesFilters, ListWebhookEndpointsFilters } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Param, Query, Route } from '#platform/http'
import { CreateEndpoint } from '../actions/create-endpoint.ts'
import { DeleteEndpoint } from '../actions/delete-endpoint.ts'
import { RotateSecret } from '../actions/rotate-secret.ts'
import { SendOnRequest } from '../actions/send-on-request.ts'
import { UpdateEndpoint } from '../actions/update-endpoint.ts'
import { ListEvents } from '../queries/list-events.ts'
import { ReadEndpoints } from '../queries/read-endpoints.ts'

@Controller()
export class WebhooksController {
  constructor(
    private readonly listEvents: ListEvents,
    private readonly endpoints: ReadEndpoints,
    private readonly createEndpoint: CreateEndpoint,
    private readonly updateEndpoint: UpdateEndpoint,
    private readonly deleteEndpoint: DeleteEndpoint,
    private readonly rotateSecret: RotateSecret,
    private readonly send: SendOnRequest,
  ) {}

  @Route(routes.listWebhookEvents)
  events(@Actor() actor: Member) {
    return this.listEvents.run(actor)
  }

  @Route(routes.listWebhookEndpoints)
  list(@Actor() actor: Member, @Query() filters: ListWebhookEndpointsFilters) {
    return this.endpoints.list(actor, filters)
  }

  @Route(routes.getWebhookEndpoint)
  get(@Actor() actor: Member, @Param('endpointId') id: string) {
    return this.endpoints.one(actor, id)
  }

  @Route(routes.createWebhookEndpoint)
  create(@Actor() actor: Member, @Body() data: CreateWebhookEndpointData) {
    return this.createEndpoint.run(actor, data)
  }

  @Route(routes.updateWebhookEndpoint)
  update(
    @Actor() actor: Member,
    @Param('endpointId') id: string,
    @Body() data: UpdateWebhookEndpointData,
  ) {
    return this.updateEndpoint.run(actor, id, data)
  }

  @Route(routes.deleteWebhookEndpoint)
  delete(@Actor() actor: Member, @Param('endpointId') id: string) {
    return this.deleteEndpoint.run(actor, id)
  }

  @Route(routes.rotateWebhookSecret)
  rotate(@Actor() actor: Member, @Param('endpointId') id: string) {
    return this.rotateSecret.run(actor, id)
  }

  @Route(routes.testWebhookEndpoint)
  test(@Actor() actor: Member, @Param('endpointId') id: string) {
    return this.send.sample(actor, id)
  }

  @Route(routes.listWebhookDeliveries)
  deliveries(
    @Actor() actor: Member,
    @Param('endpointId') id: string,
    @Query() filters: ListWebhookDeliveriesFilters,
  ) {
    return this.endpoints.deliveries(actor, id, filters)
  }

  @Route(routes.resendWebhookDelivery)
  resend(
    @Actor() actor: Member,
    @Param('endpointId') endpointId: string,
    @Param('deliveryId') id: string,
  ) {
    return this.send.again(actor, endpointId, id)
  }
}
