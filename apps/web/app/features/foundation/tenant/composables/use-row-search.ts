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
  const found = shallowRef<{ typed: string; rows: PickedRow[] }>()
  const isLoading = computed(() => found.value?.typed !== term.value)
  // The rows of an earlier search are not offered, or Enter would pick one of them.
  const rows = computed(() => (found.value?.typed === term.value ? found.value.rows : []))
  const problem = ref<string>()
  const open = ref(false)
  // Outside the component, so that a dialog that was hidden still knows what its draft names.
  const labels = useState<Record<string, string>>('tenant:picked-rows', () => ({}))

  async function load(typed: string) {
    return (await api.search(typed)).data.map(
      ({ id, avatarUrl, [titleField]: title }): PickedRow => ({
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
      }),
    )
  }

  async function find(typed: string) {
    try {
      const rows = await load(typed)
      if (typed !== term.value) return
      problem.value = undefined
      found.value = { typed, rows }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      if (typed !== term.value) return
      problem.value = error.message
      found.value = { typed, rows: [] }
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
    isLoading,
    search: (typed: string) =>
      found.value?.typed === typed ? found.value.rows : load(typed).catch(() => []),
    /** With no row to pick yet, Enter would submit the form. */
    holdEnter: (event: KeyboardEvent) => {
      if (open.value && isLoading.value) event.preventDefault()
    },
    open,
    // Once closed, Reka UI would still point at an option that is gone.
    aria: computed(() => (open.value ? {} : { 'aria-activedescendant': '' })),
    asPicked,
    remember: ({ id, label }: PickedRow) => void (labels.value[id] = label),
  }
}
