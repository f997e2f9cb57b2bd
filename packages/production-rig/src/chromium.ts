import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** `CHROMIUM_PATH`, else one on the PATH. With neither, Playwright uses its own. */
export function findChromium(): string | undefined {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find((path) => existsSync(path))
}
