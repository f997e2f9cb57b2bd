import { routes, type AdminProduct } from '@repo/contracts'
import { useMappedForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useDescribedFields } from './use-described-fields'

/** Changes the given product, or creates one. */
export function useProductForm(product: AdminProduct | undefined, onSaved: () => void) {
  const api = useAdminCatalogApi().products
  const described = useDescribedFields()
  const notify = useNotify()
  const { t } = useI18n()

  const form = useMappedForm({
    schema: routes.createProduct.body,
    initial: () => ({ ...described.initial(product), slug: product?.slug ?? '' }),
    toBody: (values, refuse) => described.toBody(values, refuse),
    async submit(data) {
      await (product ? api.update(product.id, data) : api.create(data))
      notify.success(t('admin.products.saved'))
      onSaved()
    },
  })
  if (!product) described.suggest('slug', () => form.values)

  return form
}
