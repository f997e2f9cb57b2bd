/** One feature must not silently change what another has declared. */
export function merge<Value>(parts: readonly Record<string, Value>[]): Record<string, Value> {
  const merged: Record<string, Value> = {}
  for (const [name, value] of parts.flatMap((part) => Object.entries(part))) {
    if (name in merged)
      throw new Error(`Two features in packages/contracts declare ${name}. Rename one.`)
    merged[name] = value
  }
  return merged
}
