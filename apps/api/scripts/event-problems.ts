import { posix } from 'node:path'
import { API } from '@repo/features'
import type { RouteDefinition } from '@repo/contracts'

type Sources = Map<string, string>

const EMITS = /\b(emit|audit|publish)\(\s*\w+,/

const CALLED_OR_INJECTED = /(?<![.\w])\w+(?=\()|(?<=(?:private|protected|readonly) \w+: )\w+/g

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
        (member) => new RegExp(`\\b${member}\\s*:\\s*(\\w+)`).exec(code)?.[1] ?? [],
      )
      const actions = classes.flatMap((action) => definitionOf(action, path, sources) ?? [])
      if (emits(actions, sources)) return []
      return `routes.${name} writes, and its action emits no event, so the audit log misses it. Declare one in the feature’s events.ts and call emit(tx, name, payload), or say why not on the contract: noEvent: '…'.`
    })
}

/** The file that defines what `importer` imports or passes on by this name. */
function definitionOf(name: string, importer: string, sources: Sources): string | undefined {
  const code = sources.get(importer) ?? ''
  if (new RegExp(`^export (async )?(class|function|const) ${name}\\b`, 'm').test(code))
    return importer

  const sites = code.matchAll(
    new RegExp(`(?:\\{[^{}]*\\b${name}\\b[^{}]*\\}|export \\*) from '([.#].+?)'`, 'g'),
  )
  for (const [, specifier = ''] of sites) {
    const file = specifier.startsWith('.')
      ? posix.join(importer, '..', specifier)
      : `${API}/${specifier.slice(1)}/index.ts`
    const found = definitionOf(name, file, sources)
    if (found) return found
  }
  return undefined
}

function emits(files: string[], sources: Sources): boolean {
  const reached = new Set(files)
  for (const path of reached) {
    const code = (sources.get(path) ?? '').replace(/^\s*(\/\/|\/?\*).*/gm, '')
    if (EMITS.test(code)) return true
    for (const name of new Set(code.match(CALLED_OR_INJECTED))) {
      const file = definitionOf(name, path, sources)
      if (file && !file.startsWith(`${API}/platform/`)) reached.add(file)
    }
  }
  return false
}
