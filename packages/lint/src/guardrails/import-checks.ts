import type { Rule } from 'eslint'
import { cycleFinder } from '../imports/cycles.ts'
import { pathFrom, resolveImport } from '../imports/resolve.ts'
import type { Check } from './guardrail.ts'

const SPECIFIERS =
  ':matches(ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression) > Literal.source'

const message = 'Replaced by the guardrail’s own.'
const toCheck = (create: Rule.RuleModule['create']): Check => ({ rule: { create }, options: [] })

/** Forbids the imports for which `isWrong` is true. Both paths are from the repository's root. */
export function noDependency(
  root: string,
  isWrong: (importer: string, imported: string) => boolean,
): Check {
  return toCheck((context) => ({
    [SPECIFIERS](node: Rule.Node & { value: unknown }) {
      const importer = pathFrom(root, context.filename)
      const imported = resolveImport(importer, String(node.value))
      if (imported && isWrong(importer, imported)) context.report({ node, message })
    },
  }))
}

/** Opens each folder that `folder` matches to the rest of the code by its index.ts alone. */
export function onlyThroughIndex(root: string, folder: RegExp): Check {
  return noDependency(root, (importer, imported) => {
    const [inside] = folder.exec(imported) ?? []
    if (!inside || importer.startsWith(inside)) return false
    return !/^(index(\.ts)?)?$/.test(imported.slice(inside.length))
  })
}

type Finder = (root: string) => (path: string, text: string) => { offset: number }[]

export function noCycle(root: string, finder: Finder = cycleFinder): Check {
  return toCheck((context) => ({
    Program() {
      const { filename, sourceCode } = context
      for (const { offset } of finder(root)(pathFrom(root, filename), sourceCode.text)) {
        context.report({ loc: sourceCode.getLocFromIndex(offset), message })
      }
    },
  }))
}
