const SAMPLES = 60

export type Call = () => Promise<void>

/** Of calls made one at a time. */
export async function medianMs(measured: Call): Promise<number> {
  const taken = []
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = performance.now()
    await measured()
    taken.push(performance.now() - start)
  }
  return median(taken)
}

export function median(values: number[]): number {
  return Number(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)])
}
