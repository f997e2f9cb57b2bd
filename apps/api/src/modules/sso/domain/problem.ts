import { truncate } from '@repo/contracts'

export interface Problem {
  key: `validation.${string}`
  values: Record<string, string | number>
}

/** What is wrong with a provider's metadata or response. Its message says how to put that right. */
export class SsoProblem extends Error implements Problem {
  readonly values: Problem['values']

  constructor(
    readonly key: Problem['key'],
    values: Problem['values'] = {},
  ) {
    super(key)
    this.values = Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, storable(String(value))]),
    )
  }
}

/** A provider may send anything. */
export const storable = (text: string) => truncate(text, 500).toWellFormed().replaceAll('\0', '')
