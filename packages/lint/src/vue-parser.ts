import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Linter } from 'eslint'
import { meta, parseForESLint } from 'vue-eslint-parser'
import { WEB } from './files.ts'

/** A run with fewer components than this is quicker without opening the others. */
const MANY = 8

/**
 * TypeScript learns a component's script only when it is parsed, and each time forgets every type
 * that it had worked out. Parsing all of them in one go has that happen once.
 */
export function vueParser(root: string): Linter.Parser {
  const seen = new Set<string>()

  function parseAll(options: Linter.ParserOptions) {
    for (const file of globSync(`${WEB}/**/*.vue`, { cwd: root })) {
      const filePath = join(root, file)
      try {
        parseForESLint(readFileSync(filePath, 'utf8'), { ...options, filePath })
      } catch {
        // Reported when it is that file's turn.
      }
    }
  }

  return {
    meta,
    parseForESLint(code: string, options: Linter.ParserOptions & { filePath: string }) {
      const isNew = Boolean(options.projectService) && !seen.has(options.filePath)
      if (isNew && seen.add(options.filePath).size === MANY) parseAll(options)
      return parseForESLint(code, options)
    },
  }
}
