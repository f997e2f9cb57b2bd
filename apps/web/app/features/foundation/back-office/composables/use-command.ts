import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'

const LOOK_AGAIN_MS = [1500, 5000, 15_000]

/** A button with no dialog: its outcome is a toast. */
export function useCommand<Input extends unknown[]>(
  send: (...input: Input) => Promise<unknown>,
  done: string,
  refresh: () => Promise<void>,
) {
  const notify = useNotify()

  return useAction(async (...input: Input) => {
    await send(...input).catch(notify.failure)
    notify.success(done)
    await refresh()
  })
}

/** The same for work that a job does a moment later. */
export const useQueuedCommand: typeof useCommand = (send, done, refresh) => {
  let timers: ReturnType<typeof setTimeout>[] = []
  function stop() {
    for (const timer of timers) clearTimeout(timer)
  }
  onScopeDispose(stop)

  return useCommand(send, done, () => {
    stop()
    timers = LOOK_AGAIN_MS.map((delay) => setTimeout(() => void refresh(), delay))
    return refresh()
  })
}
