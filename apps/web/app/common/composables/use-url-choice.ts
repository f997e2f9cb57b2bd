import { useUrlQuery } from './use-url-query'

/**
 * A list's filter, kept in the URL. Null stands for all, and a change starts at the first page.
 * @public
 */
export function useUrlChoice<Option extends string>(name: string, options: readonly Option[]) {
  const url = useUrlQuery()
  return computed({
    get: () => options.find((option) => option === url.get(name)) ?? null,
    set: (value) => {
      url.set({ [name]: value ?? undefined, page: undefined })
    },
  })
}
