import { createApiClient, type Api } from '~/common/api/client'
import { useProof, useSession } from '~/features/foundation/auth'
import { useTenantOfRoute } from '~/features/foundation/tenant'

export default defineNuxtPlugin({
  name: 'api',
  dependsOn: ['i18n:plugin'],
  setup(nuxtApp): { provide: { api: Api } } {
    const { currentRoute } = useRouter()
    const tenant = useTenantOfRoute(currentRoute)
    const { account, expire } = useSession()
    const proof = useProof()
    const i18n = nuxtApp.$i18n

    const api = createApiClient({
      origin: import.meta.server ? useRuntimeConfig().apiUrl : location.origin,
      locale: () => i18n.locale.value,
      tenantId: () => tenant.value?.id,
      userId: () => account.value?.user.id,
      t: (key, values = {}) => i18n.t(key, values),
      onUnauthenticated: expire,
      onForbidden: () => nuxtApp.callHook('api:forbidden'),
      onAccountChanged: () => nuxtApp.callHook('api:account-changed'),
      onFailure: (error) => nuxtApp.callHook('api:failed', error),
      askForProof: proof.ask,
      askToSignIn: async () =>
        !!account.value && !account.value.impersonation && proof.askToSignIn(),
    })
    return { provide: { api } }
  },
})
