import { routes } from '@repo/contracts'
import type { FileUpload } from '~/common/api/upload'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useFilesApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()
  const params = () => ({ tenantId: tenantId() })

  return {
    upload: (upload: FileUpload) => api(routes.uploadTenantFile, { params: params(), upload }),
    remove: (fileId: string) => api(routes.deleteTenantFile, { params: { ...params(), fileId } }),
    avatar: {
      set: (file: File) => api(routes.setOwnAvatar, { upload: { file } }),
      remove: () => api(routes.removeOwnAvatar),
    },
    logo: {
      set: (file: File) => api(routes.setTenantLogo, { params: params(), upload: { file } }),
      remove: () => api(routes.removeTenantLogo, { params: params() }),
    },
  }
}
