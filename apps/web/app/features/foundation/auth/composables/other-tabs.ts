/** Who has signed in, or null for signing out. */
type Listener = (userId: string | null) => unknown

// One channel for the tab, which therefore does not hear itself.
let channel: BroadcastChannel | undefined
const open = () => (channel ??= new BroadcastChannel('session'))

export function tellOtherTabs(userId: string | null): void {
  if (import.meta.client) open().postMessage(userId)
}

/** Returns a way to stop listening. */
export function hearOtherTabs(listener: Listener): () => void {
  const onMessage = ({ data }: MessageEvent<string | null>) => void listener(data)
  open().addEventListener('message', onMessage)
  return () => {
    open().removeEventListener('message', onMessage)
  }
}
