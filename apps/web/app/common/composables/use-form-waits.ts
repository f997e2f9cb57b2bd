type WaitFor = (work: Promise<unknown>) => void

const KEY: InjectionKey<WaitFor> = Symbol('form-waits')

/** For `AppForm`: what its fields are still doing. */
export function provideFormWaits() {
  const pending = shallowReactive(new Set<Promise<unknown>>())
  provide(KEY, (work) => {
    pending.add(work)
    void work.finally(() => pending.delete(work))
  })
  return pending
}

/** For a field: holds its form back until some work, such as an upload, is done. */
export const useFormWaits = () => inject(KEY, () => undefined)
