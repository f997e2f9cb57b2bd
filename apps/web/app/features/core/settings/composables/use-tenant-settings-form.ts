import { countryOf, routes, type Tenant } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useUpdateTenant } from '~/features/foundation/tenant'

export function useTenantSettingsForm(tenant: Tenant) {
  const update = useUpdateTenant()
  const notify = useNotify()
  const { t } = useI18n()
  let saved = tenant

  const form = useForm({
    schema: routes.updateTenant.body,
    initial: () => ({
      name: saved.name,
      slug: saved.slug,
      preferredCurrency: saved.preferredCurrency,
      legalName: saved.legalName ?? '',
      address: saved.address ?? '',
      postalCode: saved.postalCode ?? '',
      city: saved.city ?? '',
      state: saved.state ?? '',
      country: saved.country && (countryOf(saved.country) ?? saved.country),
      vatNumber: saved.vatNumber ?? '',
      billingEmail: saved.billingEmail ?? '',
    }),
    async submit(data): Promise<void> {
      saved = await update(data)
      form.reset()
      notify.success(t('settings.saved'))
    },
  })
  return form
}
