import { line, routes } from '@repo/contracts'
import { isApiError } from '~/common/api/api-error'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useCommand } from '~/features/foundation/back-office'
import { useAdminTenantsApi } from '../api/use-admin-tenants-api'

export function useOverrides(tenantId: string, refresh: () => Promise<void>) {
  const api = useAdminTenantsApi()
  const notify = useNotify()
  const { t } = useI18n()
  const isOpen = ref(false)

  const form = useForm({
    schema: routes.overrideEntitlement.body.extend({ code: line(255) }),
    initial: () => ({
      code: '',
      value: null as number | null,
      reason: '',
      expiresAt: null as string | null,
    }),
    async submit({ code, ...body }) {
      await api.override(tenantId, code, body).catch((error: unknown) => {
        if (isApiError(error, 'NOT_FOUND')) error.fieldErrors.code = [t('admin.overrides.unknown')]
        throw error
      })
      isOpen.value = false
      form.reset()
      notify.success(t('admin.overrides.saved'))
      await refresh()
    },
  })

  // They are only suggestions, so the form works without them.
  const codes = ref<string[]>([])
  watch(
    isOpen,
    async () => {
      const features = await api.listFeatures().catch(() => undefined)
      codes.value = [...new Set([...(features?.data.map(({ code }) => code) ?? []), 'storage-mb'])]
    },
    { once: true },
  )

  const end = useCommand(
    (code: string) => api.endOverride(tenantId, code),
    t('admin.overrides.ended'),
    refresh,
  )
  return { form, isOpen, codes, end }
}
