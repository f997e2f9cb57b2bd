const MAX_ROWS = 500

/** Holds the rows that were last seen, so that a row's page opens from its list without waiting. @public */
export function defineRowStore<Row extends { id: string }>(name: string) {
  return defineStore(`rows:${name}`, () => {
    const rows = shallowRef<Row[]>([])

    const find = (id: string) => rows.value.find((row) => row.id === id)

    function keep(fresh: Row[]) {
      const others = rows.value.filter((row) => !fresh.some(({ id }) => id === row.id))
      rows.value = [...fresh, ...others].slice(0, MAX_ROWS)
    }

    function clear() {
      rows.value = []
    }

    return { rows, find, keep, clear }
  })
}
