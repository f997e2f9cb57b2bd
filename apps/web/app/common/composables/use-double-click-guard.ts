const DOUBLE_CLICK_MS = 500

/** For a modal's `content`. The second half of a double click on its button lands on the overlay, and must not close it. */
export function useDoubleClickGuard(open: Ref<boolean>) {
  let openedAt = -Infinity
  watch(open, () => (openedAt = performance.now()), { flush: 'sync' })

  return {
    onPointerDownOutside(event: Event) {
      if (performance.now() - openedAt < DOUBLE_CLICK_MS) event.preventDefault()
    },
  }
}
