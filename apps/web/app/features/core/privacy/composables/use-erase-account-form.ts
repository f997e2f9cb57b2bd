import { mailboxOf, optionalLine, problem } from '@repo/contracts'
import * as z from 'zod'
import { isApiError } from '~/common/api/api-error'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useSession } from '~/features/foundation/auth'
import { usePrivacyApi } from '../api/use-privacy-api'

/** Sends no password, so the API asks for a fresh sign-in, second factor included. */
export function useEraseAccountForm() {
  const api = usePrivacyApi()
  const { account, end, signInPage } = useSession()
  const notify = useNotify()
  const { t } = useI18n()
  const ownsTenant = ref(false)

  const isOwnAddress = (typed: string) =>
    mailboxOf(typed.toLowerCase()) === mailboxOf(account.value?.user.email ?? '@')

  const form = useForm({
    schema: z.object({ email: optionalLine(320).refine(isOwnAddress, problem('invalid')) }),
    initial: () => ({ email: '' }),
    async submit() {
      await api.erase({}).catch((error: unknown) => {
        ownsTenant.value = isApiError(error, 'OWNS_TENANT')
        throw error
      })
      end()
      notify.success(t('privacy.erased'))
      await navigateTo(signInPage())
    },
  })

  /** After a refusal, the tenants that may stand in the way. */
  const owned = computed(() => {
    const tenants = ownsTenant.value ? (account.value?.tenants ?? []) : []
    return tenants.filter(({ permissions }) => permissions.includes('team.transfer_ownership'))
  })

  return { form, owned }
}
