import { Module } from '@nestjs/common'
import { BillingModule } from '#modules/billing'
import { CreateEndpoint } from './actions/create-endpoint.ts'
import { DeleteEndpoint } from './actions/delete-endpoint.ts'
import { DeliverWebhook } from './actions/deliver-webhook.ts'
import { PruneWebhooks } from './actions/prune-webhooks.ts'
import { QueueDeliveries } from './actions/queue-deliveries.ts'
import { RevokeEndpoints } from './actions/revoke-endpoints.ts'
import { RotateSecret } from './actions/rotate-secret.ts'
import { SendOnRequest } from './actions/send-on-request.ts'
import { UpdateEndpoint } from './actions/update-endpoint.ts'
import { LocalReceiver } from './http/local-receiver.ts'
import { WebhooksController } from './http/webhooks.controller.ts'
import { WebhookCipher } from './infrastructure/webhook-cipher.ts'
import { DescribeEvent } from './queries/describe-event.ts'
import { ListEvents } from './queries/list-events.ts'
import { OutdatedWebhookSecrets } from './queries/outdated-secrets.ts'
import { ReadEndpoints } from './queries/read-endpoints.ts'

@Module({
  imports: [BillingModule],
  controllers: [WebhooksController],
  providers: [
    CreateEndpoint,
    DeleteEndpoint,
    DeliverWebhook,
    DescribeEvent,
    ListEvents,
    LocalReceiver,
    OutdatedWebhookSecrets,
    PruneWebhooks,
    QueueDeliveries,
    ReadEndpoints,
    RevokeEndpoints,
    RotateSecret,
    SendOnRequest,
    UpdateEndpoint,
    WebhookCipher,
  ],
})
export class WebhooksModule {}
