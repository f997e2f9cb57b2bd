import { MAX_METADATA_LENGTH, routes, type SsoSetup } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useRefreshAuthenticatedData } from '~/features/foundation/tenant'
import { useSsoApi } from '../api/use-sso-api'
import { SETUP } from './use-connection'

function useDialog() {
  const refresh = useRefreshAuthenticatedData()
  const open = ref(false)

  async function finish(form: { reset: () => void }) {
    open.value = false
    await refresh(SETUP)
    form.reset()
  }
  return { open, finish }
}

export function useSamlForm(setup: () => SsoSetup) {
  const api = useSsoApi()
  const { open, finish } = useDialog()
  const source = ref<'metadata' | 'url' | 'manual'>('metadata')

  function initial() {
    const { connection } = setup()
    const saved = source.value === 'manual' && connection?.protocol === 'saml' ? connection : null
    return {
      metadata: '',
      metadataUrl: '',
      entityId: saved?.issuer ?? '',
      signInUrl: saved?.signInUrl ?? '',
      certificates: saved?.certificates.map(({ pem }) => pem).join('') ?? '',
    }
  }
  const form = useForm({
    schema: routes.connectSaml.body,
    initial,
    submit: (data): Promise<void> => api.connectSaml(data).then(() => finish(form)),
  })
  watch(source, () => form.reset())

  /** Windows may have saved it as UTF-16. Of a huge file, enough is read for the form to refuse it. */
  async function load(file: File | undefined) {
    if (!file) return
    const bytes = new Uint8Array(await file.slice(0, 4 * MAX_METADATA_LENGTH + 4).arrayBuffer())
    const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.slice(0, 2).join()]
    form.values.metadata = new TextDecoder(encoding).decode(bytes)
  }

  return { form, open, source, load }
}

export function useOidcForm(setup: () => SsoSetup) {
  const api = useSsoApi()
  const { open, finish } = useDialog()
  const saved = () => (setup().connection?.protocol === 'oidc' ? setup().connection : null)

  const form = useForm({
    schema: routes.connectOidc.body,
    initial: () => ({
      issuer: saved()?.issuer ?? '',
      clientId: saved()?.clientId ?? '',
      clientSecret: '',
    }),
    submit: (data): Promise<void> => api.connectOidc(data).then(() => finish(form)),
  })
  return { form, open }
}
