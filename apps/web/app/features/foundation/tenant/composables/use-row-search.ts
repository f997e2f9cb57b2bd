import { initialsOf, truncate, type RouteDefinition } from '@repo/contracts'
import { ApiError } from '~/common/api/api-error'
import { useRowsApi } from '../api/use-rows-api'

const TYPING_PAUSE_MS = 200

interface PickedRow {
  id: string
  label: string
  avatar?: { src?: string; text: string; alt: '' }
}

/** The first page of a list, for what has been typed. */
export function useRowSearch(list: RouteDefinition, titleField: string) {
  const api = useRowsApi(list)
  const term = ref('')
  const rows = shallowRef<PickedRow[]>([])
  const problem = ref<string>()
  const open = ref(false)
  // Outside the component, so that a dialog that was hidden still knows what its draft names.
  const labels = useState<Record<string, string>>('tenant:picked-rows', () => ({}))

  async function find(typed: string) {
    try {
      const { data } = await api.search(typed)
      if (typed !== term.value) return
      problem.value = undefined
      rows.value = data.map(({ id, avatarUrl, [titleField]: title }) => ({
        id,
        label: truncate(
          typeof title === 'string' || typeof title === 'number' ? String(title) : '–',
          100,
        ),
        avatar:
          avatarUrl === undefined
            ? undefined
            : {
                src: (avatarUrl as string | null) ?? undefined,
                text: initialsOf(String(title)),
                alt: '',
              },
      }))
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      problem.value = error.message
    }
  }

  watch(open, (isOpen) => isOpen && find(term.value))
  watch(term, (typed, _, onCleanup) => {
    const timer = setTimeout(() => void find(typed), TYPING_PAUSE_MS)
    onCleanup(() => clearTimeout(timer))
  })
  /** `saved` has the rows that the form began with, which the first page may lack. */
  function asPicked(id: string, saved: { id: string; title?: string; name?: string }[]): PickedRow {
    const row = saved.find((one) => one.id === id)
    return { id, label: row?.title ?? row?.name ?? labels.value[id] ?? '…' }
  }

  return {
    term,
    rows,
    problem,
    open,
    // Once closed, Reka UI would still point at an option that is gone.
    aria: computed(() => (open.value ? {} : { 'aria-activedescendant': '' })),
    asPicked,
    remember: ({ id, label }: PickedRow) => void (labels.value[id] = label),
  }
}
