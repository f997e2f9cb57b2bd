import { basename } from 'node:path'
import { inspect, type Inspected } from './inspect.ts'

const PACKAGE_MANAGER = /^(npm|npx|pnpm)\b/
const PACKAGE_MANAGER_SCRIPT = /\/(npm|npx|pnpm)\b/

/**
 * Calls back when the npx or pnpm that started us is gone: they do not pass on every signal. The
 * user's own shell is not watched, so `nohup` still works.
 */
export function watchLaunchers(onGone: () => void): void {
  const links = launchChain()
  if (links.length === 0) return
  setInterval(() => {
    // A process gets a new parent the moment its own dies, even if nobody has reaped that yet.
    if (links.some(({ pid, parent }) => inspect(pid)?.parent !== parent)) onGone()
  }, 500).unref()
}

/** Each process with its parent, from this one up to the outermost launcher. */
function launchChain() {
  const links: { pid: number; parent: number }[] = []
  let length = 0
  for (let pid = process.pid, parent = process.ppid; ;) {
    const above = inspect(parent)
    if (!above) break
    links.push({ pid, parent })
    if (isLauncher(above)) length = links.length
    else if (!isScriptShell(above)) break
    pid = parent
    parent = above.parent
  }
  return links.slice(0, length)
}

function isLauncher({ program, args }: Inspected) {
  // npm replaces its command line with a title, such as "npm exec ./tool".
  if ([program, basename(program)].some((name) => PACKAGE_MANAGER.test(name))) return true
  return program.endsWith('node') && PACKAGE_MANAGER_SCRIPT.test(args)
}

function isScriptShell({ program, args }: Inspected) {
  return program.endsWith('sh') && args.startsWith('-c ')
}
