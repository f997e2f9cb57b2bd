import { useAction } from '~/common/composables/use-action'
import { useAccount } from '~/features/foundation/auth'
import { useFilesApi } from '../api/use-files-api'
import { reasonOf } from '../reason'

export function usePicture(kind: 'avatar' | 'logo') {
  const api = useFilesApi()[kind]
  const { reload } = useAccount()

  /** With no file, removes it. */
  const { run, pending, error } = useAction(async (file?: File) => {
    await (file ? api.set(file) : api.remove())
    await reload()
  })
  return { change: run, pending, problem: computed(() => error.value && reasonOf(error.value)) }
}
