import type { StoredFile } from '@repo/contracts'
import { ApiError } from '~/common/api/api-error'
import { useFormWaits } from '~/common/composables/use-form-waits'
import { useFilesApi } from '../api/use-files-api'
import { reasonOf } from '../reason'

interface Upload {
  key: symbol
  name: string
  progress: number
  error?: string
  cancel: () => void
}

/** Sends files one after another, and adds each to `files` once it has arrived. */
export function useUploads(files: Ref<StoredFile[]>) {
  const api = useFilesApi()
  const waitFor = useFormWaits()
  const uploads = ref<Upload[]>([])
  const ownIds = new Set<string>()
  let queue = Promise.resolve()

  function add(file: File) {
    const [key, controller] = [Symbol(file.name), new AbortController()]
    const drop = () => (uploads.value = uploads.value.filter((one) => one.key !== key))
    const upload = reactive<Upload>({
      key,
      name: file.name,
      progress: 0,
      cancel() {
        controller.abort()
        drop()
      },
    })
    uploads.value.push(upload)

    queue = queue.then(async () => {
      const { signal } = controller
      if (signal.aborted) return
      try {
        const stored = await api.upload({
          file,
          signal,
          onProgress: (done) => (upload.progress = done),
        })
        ownIds.add(stored.id)
        files.value = [...files.value, stored]
        drop()
      } catch (error) {
        upload.error = error instanceof ApiError ? reasonOf(error) : String(error)
      }
    })
    waitFor(queue)
  }

  /** A file that the row already has goes when the form is saved. */
  function remove({ id }: StoredFile) {
    files.value = files.value.filter((file) => file.id !== id)
    if (ownIds.delete(id)) api.remove(id).catch(() => undefined)
  }

  onScopeDispose(() => {
    for (const upload of uploads.value) upload.cancel()
  })
  return { uploads, add, remove }
}
