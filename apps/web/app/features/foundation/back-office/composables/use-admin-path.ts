/** `adminPath('/plans')` gives `/fr/admin/plans`. */
export function useAdminPath() {
  const localePath = useLocalePath()
  return (page: string) => localePath(`/admin${page}`)
}
