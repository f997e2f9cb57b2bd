import type { Rule } from 'eslint'
import tseslint from 'typescript-eslint'
import type { Findings } from './oxlint.ts'

type TypeAwareRule = Rule.RuleModule & { meta: { docs: { requiresTypeChecking?: boolean } } }

const { rules } = tseslint.plugin as unknown as { rules: Record<string, TypeAwareRule> }

export const typeAwareRules = new Map(
  Object.entries(rules).filter(([, { meta }]) => meta.docs.requiresTypeChecking),
)

/**
 * While `lint` runs, each type-aware rule reports what oxlint found in its place. So severities,
 * `eslint-disable` comments and the report's format all work as they do in ESLint alone.
 */
export async function replayFindings<Result>(
  findings: Findings,
  lint: () => Promise<Result>,
): Promise<Result> {
  const originals = [...typeAwareRules.values()].map((rule) => ({ rule, original: { ...rule } }))
  for (const [name, rule] of typeAwareRules) {
    rule.create = (context) => ({
      Program() {
        for (const { rule: broken, ...problem } of findings.get(context.filename) ?? []) {
          if (broken === name) context.report(problem)
        }
      },
    })
  }
  try {
    return await lint()
  } finally {
    for (const { rule, original } of originals) Object.assign(rule, original)
  }
}
