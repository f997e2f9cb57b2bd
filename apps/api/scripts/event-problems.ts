import { posix } from 'node:path'
import { API } from '@repo/features'
import type { RouteDefinition } from '@repo/contracts'

type Sources = Map<string, string>

const EMITS = /\b(emit|audit|publish)\(\s*\w+,/

/** Reads the code as text: from a handler to the action that it calls, and on through the files and actions that it uses. */
export function writesWithoutEvent(
  routes: [string, RouteDefinition][],
  sources: Sources,
  isChecked: (path: string) => boolean,
): string[] {
  return routes
    .filter(([, { method, noEvent }]) => method !== 'GET' && !noEvent)
    .flatMap(([name]) => {
      const handler = new RegExp(
        `@Route\\(\\s*routes\\.${name},?\\s*\\)[^]*?(?=@Route\\(|^\\})`,
        'm',
      )
      const [path, code] = [...sources].find(([, text]) => handler.test(text)) ?? []
      if (!path || !code || !isChecked(path)) return []

      const members = handler.exec(code)?.[0].match(/(?<=\bthis\.)\w+/g) ?? []
      const classes = members.flatMap(
        (member) => new RegExp(`readonly ${member}: (\\w+)`).exec(code)?.[1] ?? [],
      )
      const actions = classes.flatMap((action) => definitionOf(action, path, sources) ?? [])
      if (emits(actions, sources)) return []
      return `routes.${name} writes, and its action emits no event, so the audit log misses it. Declare one in the feature’s events.ts and call emit(tx, name, payload), or say why not on the contract: noEvent: '…'.`
    })
}

/** The file that defines what `importer` imports by this name, through any index.ts. */
function definitionOf(name: string, importer: string, sources: Sources): string | undefined {
  const specifier = new RegExp(`\\{[^}]*\\b${name}\\b[^}]*\\} from '(.+?)'`).exec(
    sources.get(importer) ?? '',
  )?.[1]
  if (!specifier) return undefined
  if (specifier.startsWith('.')) return posix.join(importer, '..', specifier)
  return definitionOf(name, `${API}/${specifier.slice(1)}/index.ts`, sources)
}

function emits(files: string[], sources: Sources): boolean {
  const reached = new Set(files)
  for (const path of reached) {
    const code = (sources.get(path) ?? '').replace(/^\s*(\/\/|\/?\*).*/gm, '')
    if (EMITS.test(code)) return true
    for (const [, own = ''] of code.matchAll(/^import (?!type )[^']*'(\..+?)'/gm))
      reached.add(posix.join(path, '..', own))
    for (const injected of code.match(/(?<=readonly \w+: )\w+/g) ?? []) {
      const file = definitionOf(injected, path, sources)
      if (file?.includes('/actions/')) reached.add(file)
    }
  }
  return false
}
