import type { ErrorCode } from '@repo/contracts'
import { Refusal } from './refusal.ts'

/** Refuses with the error of the rule that forbids it: `assertAllowed(rules.for(actor), 'edit', row)`. */
export function assertAllowed<Action, Row>(
  rules: { whyNot: (action: Action, row: Row) => ErrorCode | undefined },
  action: NoInfer<Action>,
  row: NoInfer<Row>,
): void {
  const code = rules.whyNot(action, row)
  if (code) throw new Refusal(code)
}
