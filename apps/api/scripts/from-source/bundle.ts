import { join } from 'node:path'
import type { OutputOptions, RolldownOutput } from 'rolldown'
import config from '../../rolldown.config.ts'
import { FOLDER, type Bundle } from './load.ts'

const { output: productionOutput, ...productionInput } = config

export const input = { ...productionInput, cwd: join(FOLDER, '..') }

export const output: OutputOptions = {
  ...(productionOutput as OutputOptions),
  dir: FOLDER,
  cleanDir: false,
  sourcemap: 'inline',
  sourcemapExcludeSources: true,
  // With a hash in its name, each edit would add a file to the compile cache.
  chunkFileNames: '[name].js',
}

export function bundleOf(files: RolldownOutput['output'][number][]): Bundle {
  const chunks = files.filter((file) => file.type === 'chunk')
  return Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code]))
}
