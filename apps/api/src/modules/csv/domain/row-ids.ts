import { randomBytes } from 'node:crypto'

/** Gives UUIDs of version 7 that rise with their index, so that a file's rows keep their order. */
export function risingIds(): (index: number) => string {
  const time = Date.now().toString(16).padStart(12, '0')
  const random = randomBytes(7).toString('hex')
  const start = `${time.slice(0, 8)}-${time.slice(8)}-7${random.slice(0, 3)}-8${random.slice(3, 6)}`
  return (index) => `${start}-${random.slice(6)}${index.toString(16).padStart(4, '0')}`
}
