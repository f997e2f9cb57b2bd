// The process that watch.ts starts, and then sends a bundle.
import { once } from 'node:events'
import { load, type Bundle } from './load.ts'

const [bundle] = (await once(process, 'message')) as [Bundle]
await load(bundle)
