import { availableParallelism, cpus, totalmem } from 'node:os'

const [first, ...rest] = process.argv.slice(2)

if (first === 'loop') {
  const { rows } = await import('./loop/rows.ts')
  const { measureLoop } = await import('./loop/loop.ts')
  const wanted = choose('pnpm bench loop', rows, rest)
  printHardware()
  await measureLoop(wanted)
} else {
  const { measures, measureProduct } = await import('./product.ts')
  const wanted = choose('pnpm bench', measures, process.argv.slice(2))
  if (process.platform !== 'linux') refuse('The benchmark reads /proc, so it needs Linux.')
  printHardware()
  await measureProduct(wanted)
}

/** Those that are named, or all of them if none is. */
function choose<Item>(command: string, items: Record<string, Item>, names: string[]) {
  const known = Object.keys(items)
  if (!names.every((name) => known.includes(name))) {
    refuse(`Usage: ${command} [${known.join('] [')}]`)
  }
  return Object.entries(items).filter(([name]) => names.length === 0 || names.includes(name))
}

function printHardware() {
  const gigabytes = Math.round(totalmem() / 2 ** 30)
  console.log(
    `${availableParallelism()} × ${String(cpus()[0]?.model)}, ${gigabytes} GB, Node ${process.version}`,
  )
}

function refuse(reason: string): never {
  console.error(reason)
  process.exit(2)
}
