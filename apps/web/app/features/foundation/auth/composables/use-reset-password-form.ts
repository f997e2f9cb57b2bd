import { routes } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAuthApi } from '../api/use-auth-api'
import { useSession } from './use-session'

export function useResetPasswordForm(token: () => string) {
  const api = useAuthApi()
  const { end, signInPage } = useSession()
  const notify = useNotify()
  const { t } = useI18n()

  return useForm({
    schema: routes.resetPassword.body.omit({ token: true }),
    initial: () => ({ password: '', revokeApiKeys: true }),
    async submit(data) {
      await api.resetPassword({ ...data, token: token() })
      end()
      notify.success(t('password.wasReset'))
      await navigateTo(signInPage(), { replace: true })
    },
  })
}
