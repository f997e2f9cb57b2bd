import { globSync } from 'node:fs'
import { join } from 'node:path'
import { adminPermissions, permissions } from '@repo/contracts'
import type { Catalog } from './catalogs.ts'
import { readText } from './read.ts'

/** A key, in which `*` stands for a part that the code fills in. */
export interface Use {
  key: string
  file: string
}

const COMMENT = /^\s*(\/\/.*|\/\*[^]*?\*\/)|<!--[^]*?-->/gm
const QUOTED =
  /(?<call>(?<![\w$])\$?t\(\s*|\skeypath=)?(?<quote>['`]|(?<=\bt\(|\s(?!v-)[\w-]+=)")(?<key>\w(?:[\w.-]|\$\{[^}`]*\})*)\k<quote>/g
const FILE_NAME = /\.(json|ts|js|vue|css|svg|png|html)$/

/** Finds what is passed to `t`, and any other string that starts like one of the `known` keys. */
export function findUses(root: string, catalog: Catalog, known: Set<string>): Use[] {
  const groups = new Set([...known].map(groupOf))
  const isPermission = (key: string) =>
    [...permissions, ...adminPermissions].some((permission) => permission === key)
  const looksLikeKey = (key: string) =>
    key.includes('.') && groups.has(groupOf(key)) && !isPermission(key) && !FILE_NAME.test(key)

  const files = globSync(catalog.sourceFiles, {
    cwd: root,
    exclude: ['**/*.test.ts', '**/generated/**'],
  })
  return files.flatMap((file) => {
    const code = readText(join(root, file), { fatal: false }).replace(COMMENT, '')
    return [...code.matchAll(QUOTED)].flatMap(({ groups: { call, key: text = '' } = {} }) => {
      const key = text.replace(/\$\{.*?\}/g, '*')
      return call || known.has(key) || looksLikeKey(key) ? { key, file } : []
    })
  })
}

export function matches(use: Use, key: string): boolean {
  if (!use.key.includes('*')) return use.key === key
  return new RegExp(`^${use.key.replaceAll('.', '\\.').replaceAll('*', '.+')}$`).test(key)
}

function groupOf(key: string): string {
  return key.replace(/\..*/, '')
}
