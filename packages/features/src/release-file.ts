/** What a route, or one of its fields, promises to those who call it. */
export interface Terms {
  access?: string
  status?: number
  /** JSON's types. None stands for any. */
  types?: string[]
  required?: true
  values?: string[]
  format?: string
  min?: number
  max?: number
}

/** By `POST /tenants` for a route, and `POST /tenants body.name` for a field. */
export type Release = Record<string, Terms>

/** One line for each promise, so that a diff reads well. */
export function formatRelease(release: Release): string {
  const lines = Object.keys(release)
    .sort()
    .map((key) => `  ${JSON.stringify(key)}: ${JSON.stringify(release[key])}`)
  return `{\n${lines.join(',\n')}\n}\n`
}
