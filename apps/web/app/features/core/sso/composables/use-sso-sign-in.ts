import { routes } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useForm } from '~/common/composables/use-form'
import { useUrlQuery } from '~/common/composables/use-url-query'
import { useOnward, useSession, useSignIn } from '~/features/foundation/auth'
import { useSsoSignInApi } from '../api/use-sso-sign-in-api'

/** One page both leaves for the provider and is come back to, with a code. */
export function useSsoSignIn() {
  const api = useSsoSignInApi()
  const signIn = useSignIn()
  const router = useRouter()
  const { destination, query } = useOnward()
  const { account } = useSession()
  const code = ref(useUrlQuery().get('code'))

  const form = useForm({
    schema: routes.startSsoSignIn.body,
    initial: () => ({ email: account.value?.user.email ?? '' }),
    async submit({ email }) {
      location.href = (await api.start({ email, redirect: destination() })).url
    },
  })
  const { run, error } = useAction(async (returned: string) => {
    await router.replace({ query: query.value })
    await signIn(api.signIn(returned))
  })
  onMounted(async () => {
    if (code.value) await run(code.value)
    code.value = undefined
  })

  return { form, error, isReturning: computed(() => Boolean(code.value)) }
}

/** In another tab, so that this one keeps what was typed. */
export function useProofBySso() {
  const api = useSsoSignInApi()

  return useAction(async (email: string, redirect: string) => {
    // Only a click may open a tab, so it cannot wait for the URL.
    const tab = window.open()
    try {
      const { url } = await api.start({ email, redirect })
      if (tab) tab.opener = null
      const { location } = tab ?? window
      location.href = url
    } catch (error) {
      tab?.close()
      throw error
    }
  })
}
