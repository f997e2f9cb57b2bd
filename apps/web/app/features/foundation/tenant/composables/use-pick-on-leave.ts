import { useFormWaits } from '~/common/composables/use-form-waits'

interface Options<Row> {
  /** The rows for a text: at once if they are known. */
  search: (text: string) => Row[] | Promise<Row[]>
  /** It gets nothing if the text was erased. */
  pick: (row: Row | undefined) => void
}

/** A title that was typed in full and not clicked is picked when the field is left. Bind `listeners` to the input. */
export function usePickOnLeave<Row extends { label: string }>({ search, pick }: Options<Row>) {
  const waitFor = useFormWaits()
  let typed: string | undefined
  const forget = () => void (typed = undefined)

  function pickNamed(text: string, rows: Row[]) {
    const isNamed = ({ label }: Row) =>
      label.localeCompare(text.trim(), undefined, { sensitivity: 'base' }) === 0
    const [row, namesake] = rows.filter(isNamed)
    if (row && !namesake) pick(row)
  }

  function leave({ relatedTarget }: FocusEvent) {
    const text = typed
    if (text === undefined || (relatedTarget as Element | null)?.closest('[role="listbox"]')) return
    forget()
    const rows = text.trim() ? search(text) : undefined
    if (!rows) pick(undefined)
    else if (Array.isArray(rows)) pickNamed(text, rows)
    else waitFor(rows.then((found) => pickNamed(text, found)))
  }

  return {
    /** Call it when a row is chosen from the list. */
    forget,
    listeners: {
      input: ({ target }: Event) => void (typed = (target as HTMLInputElement).value),
      keyup: ({ key }: KeyboardEvent) => key === 'Escape' && forget(),
      focusout: leave,
    },
  }
}
