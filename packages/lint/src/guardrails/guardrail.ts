import type { Rule } from 'eslint'
import type { Config } from 'eslint/config'
import { tests } from '../files.ts'

/** An existing ESLint rule with its options. */
export interface Check {
  rule: Rule.RuleModule
  options: unknown[]
}

export interface Guardrail {
  name: string
  /** Says what to do instead. */
  message: string
  files: string[]
  except?: string[]
  includesTests?: boolean
  checks: Check[]
}

/**
 * ESLint keeps one set of options for a rule in a file, so a second `no-restricted-imports` would
 * silently replace the first. Under a name of its own, each guardrail adds to the others.
 */
export function enforce(guardrails: Guardrail[]): Config[] {
  const rules = Object.fromEntries(
    guardrails.map((guardrail) => [guardrail.name, toRule(guardrail)]),
  )
  return [
    { plugins: { guardrails: { rules } } },
    ...guardrails.map(({ name, files, except = [], includesTests }): Config => ({
      files,
      ignores: includesTests ? except : [...tests, ...except],
      rules: { [`guardrails/${name}`]: 'error' },
    })),
  ]
}

function toRule({ checks, message }: Guardrail): Rule.RuleModule {
  return {
    meta: { type: 'problem', messages: { instead: message } },
    create(context) {
      const report = (found: Rule.ReportDescriptor) => {
        const place = 'node' in found ? { node: found.node } : { loc: found.loc }
        context.report({ ...place, messageId: 'instead' })
      }
      const listeners = checks.map(({ rule, options }) =>
        rule.create(
          Object.create(context, {
            options: { value: options },
            report: { value: report },
          }) as Rule.RuleContext,
        ),
      )
      return merge(listeners)
    },
  }
}

function merge(listeners: Rule.RuleListener[]): Rule.RuleListener {
  type Listener = (...nodes: unknown[]) => void
  const merged: Record<string, Listener> = {}
  for (const [selector, next] of listeners.flatMap((listener) => Object.entries(listener))) {
    const previous = merged[selector]
    merged[selector] = (...nodes) => {
      previous?.(...nodes)
      ;(next as Listener)(...nodes)
    }
  }
  return merged
}
