/** Time for what follows a write, such as leaving the page of a row that it deleted. */
const AFTERMATH_MS = 1000

let running = 0
let lastEnded = 0

export function duringWrite<Result>(write: Promise<Result>): Promise<Result> {
  running++
  return write.finally(() => {
    running--
    lastEnded = Date.now()
  })
}

export const isWriting = () => running > 0 || Date.now() - lastEnded < AFTERMATH_MS
