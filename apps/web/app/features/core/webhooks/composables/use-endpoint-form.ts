import { routes, type WebhookEndpoint } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useRefreshAuthenticatedData } from '~/features/foundation/tenant'
import { useWebhooksApi } from '../api/use-webhooks-api'

/** Changes the given endpoint, or creates one, whose secret it then holds. */
export function useEndpointForm(endpoint: () => WebhookEndpoint | undefined) {
  const api = useWebhooksApi()
  const refresh = useRefreshAuthenticatedData()
  const open = ref(false)
  const secret = ref<string>()

  const form = useForm({
    schema: routes.createWebhookEndpoint.body,
    initial: () => ({
      url: endpoint()?.url ?? '',
      description: endpoint()?.description ?? '',
      events: endpoint()?.events ?? ['*'],
    }),
    async submit(data): Promise<void> {
      const id = endpoint()?.id
      if (id) await api.update(id, data)
      else secret.value = (await api.create(data)).secret
      open.value = false
      await refresh('webhooks:list', `webhooks:one:${String(id)}`)
      form.reset()
    },
  })
  watch(endpoint, () => form.isDirty || form.reset())

  return { form, open, secret }
}
