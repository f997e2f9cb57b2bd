import { builtInRoles, type Role, type RoleFacts } from '@repo/contracts'

/** A role as the rules read it. */
export function factsOf({ isBuiltIn, name, permissions }: Role): RoleFacts {
  const builtIn = builtInRoles.find((role) => isBuiltIn && role === name) ?? null
  return { builtIn, permissions }
}
