import type { NodePlopAPI } from 'node-plop'
import type { Draft } from './project/draft.ts'

export type Render = NodePlopAPI['renderString']

export interface Flags {
  parent?: string
  authored?: boolean
  quota?: boolean
  csv?: boolean
  cron?: string
  'per-tenant'?: boolean
}

export interface Generator {
  usage: string
  /** Those that it takes. */
  flags?: (keyof Flags)[]
  /** One for each argument. The last takes all that remain. */
  questions: { name: string; message: string }[]
  /** Drafts the changes, and says what to do once they are saved. */
  draft(
    draft: Draft,
    answers: Record<string, string | undefined>,
    render: Render,
    flags: Flags,
  ): Promise<string> | string
}
