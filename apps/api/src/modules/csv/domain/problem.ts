/** Why a file or one of its cells cannot be read. It becomes a message in the caller's language. */
export class CsvProblem extends Error {
  constructor(
    readonly key: `validation.${string}`,
    readonly values: Record<string, string | number> = {},
  ) {
    super(key)
  }
}
