// Usage: node run.ts <command> [arguments]
//
// Bundling the source and loading the bundle takes a third of the time of loading it file by file.
import { build } from 'rolldown'
import { bundleOf, input, output } from './bundle.ts'
import { load } from './load.ts'

const built = await build({ ...input, output, write: false }).catch((error: unknown) => {
  console.error((error as Error).message)
  process.exit(1)
})
await load(bundleOf(built.output))
