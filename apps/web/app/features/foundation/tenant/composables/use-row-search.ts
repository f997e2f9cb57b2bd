import type { RouteDefinition } from '@repo/contracts'
import { ApiError } from '~/common/api/api-error'
import { useRowsApi } from '../api/use-rows-api'

const TYPING_PAUSE_MS = 200

export interface PickedRow {
  id: string
  label: string
  avatar?: { src: string; alt: '' }
}

/** The first page of a list, for what has been typed. */
export function useRowSearch(list: RouteDefinition, titleField: string) {
  const api = useRowsApi(list)
  const term = ref('')
  const rows = shallowRef<PickedRow[]>([])
  const problem = ref<string>()

  async function find(typed: string) {
    try {
      const { data } = await api.search(typed)
      if (typed !== term.value) return
      problem.value = undefined
      rows.value = data.map(({ id, avatarUrl, [titleField]: title }) => ({
        id,
        label: String(title),
        avatar: typeof avatarUrl === 'string' ? { src: avatarUrl, alt: '' } : undefined,
      }))
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      problem.value = error.message
    }
  }

  onMounted(() => find(''))
  watch(term, (typed, _, onCleanup) => {
    const timer = setTimeout(() => void find(typed), TYPING_PAUSE_MS)
    onCleanup(() => clearTimeout(timer))
  })
  return { term, rows, problem }
}
