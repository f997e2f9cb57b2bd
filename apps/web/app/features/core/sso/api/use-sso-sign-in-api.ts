import { routes, type StartSsoSignInData } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useSsoSignInApi() {
  const api = useApi()

  return {
    start: (body: StartSsoSignInData) => api(routes.startSsoSignIn, { body }),
    signIn: (code: string) => api(routes.signInWithSso, { body: { code } }),
  }
}
