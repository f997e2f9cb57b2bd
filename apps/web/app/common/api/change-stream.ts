import { encodeRequest, routes, type StreamedChange } from '@repo/contracts'

/** `missed` follows a gap, in which anything may have changed. */
export type Heard = StreamedChange | 'missed'

const MAX_WAIT_MS = 15_000

/**
 * One tab of the browser holds the stream and tells the others, so ten tabs use one connection. When
 * that tab closes, the next takes over. Returns a way to stop.
 */
export function followChanges(
  userId: string,
  hear: (heard: Heard) => void,
  isSignedIn: () => Promise<boolean>,
): () => void {
  const name = `changes:${userId}`
  const tabs = new BroadcastChannel(name)
  const stopped = new AbortController()
  const { signal } = stopped
  tabs.onmessage = ({ data }: MessageEvent<Heard>) => hear(data)

  function tell(heard: Heard) {
    tabs.postMessage(heard)
    hear(heard)
  }

  async function lead(hasMissed: boolean) {
    for (let waitMs = 1000; !signal.aborted; waitMs = Math.min(waitMs * 2, MAX_WAIT_MS)) {
      // EventSource would give up for good on a proxy's 502, so reconnecting is done here.
      if (!hasMissed || (await isSignedIn())) {
        if (await listen(tell, hasMissed, signal)) waitMs = 1000
      }
      hasMissed = true
      await pause(waitMs * (0.5 + Math.random()), signal)
    }
  }

  // Without HTTPS there are no locks, and each tab has a stream of its own.
  const locks = navigator.locks as LockManager | undefined
  const asked = Date.now()
  void (
    locks?.request(name, { signal }, () => lead(Date.now() - asked > 500)) ?? lead(false)
  ).catch(() => undefined)
  return () => {
    stopped.abort()
    tabs.close()
  }
}

/** Resolves when the stream ends, to whether it had opened. */
function listen(
  tell: (heard: Heard) => void,
  hasMissed: boolean,
  signal: AbortSignal,
): Promise<boolean> {
  if (signal.aborted) return Promise.resolve(false)
  const source = new EventSource(encodeRequest(routes.streamChanges, {}).url)
  let hasOpened = false
  source.onopen = () => {
    hasOpened = true
    if (hasMissed) tell('missed')
  }
  source.addEventListener('change', ({ data }: MessageEvent<string>) =>
    tell(JSON.parse(data) as StreamedChange),
  )

  return new Promise((resolve) => {
    function end() {
      source.close()
      signal.removeEventListener('abort', end)
      resolve(hasOpened)
    }
    source.onerror = end
    signal.addEventListener('abort', end)
  })
}

function pause(ms: number, signal: AbortSignal): Promise<unknown> {
  const over = AbortSignal.any([signal, AbortSignal.timeout(ms)])
  return over.aborted
    ? Promise.resolve()
    : new Promise((resolve) => over.addEventListener('abort', resolve))
}
