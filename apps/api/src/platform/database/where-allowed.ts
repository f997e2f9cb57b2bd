/** A `where` for the rows of a tenant's table that the rules allow: `whereAllowed(rules.for(actor), 'read')`. */
export function whereAllowed<Action>(
  rules: { where: (action: Action) => object | null },
  action: NoInfer<Action>,
): object {
  // Prisma passes over an empty OR that is nested, which would allow every row.
  return { AND: rules.where(action) ?? { tenantId: { in: [] } } }
}
