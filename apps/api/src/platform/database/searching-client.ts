import pg from 'pg'

/** How Prisma writes `contains` with `mode: 'insensitive'`. lists.test.ts fails if that changes. */
const CONTAINS = /((?:"\w+"\.)*"\w+") ILIKE \('%' \|\| (\$\d+) \|\| '%'\)/g

/**
 * Makes every search ignore accents too. Prisma's filters cannot call a function, so the statement
 * is changed on its way out, to compare what PostgreSQL's `search_text` makes of both sides.
 */
export class SearchingClient extends pg.Client {
  // No one signature covers all of the method's overloads.
  override query(statement: unknown, ...rest: unknown[]): never {
    const query = super.query.bind(this) as (...given: unknown[]) => never
    return query(ignoringAccents(statement as pg.QueryConfig | string), ...rest)
  }
}

function ignoringAccents(statement: pg.QueryConfig | string): unknown {
  if (typeof statement === 'string' || !statement.text.includes(' ILIKE ')) return statement
  const text = statement.text.replace(
    CONTAINS,
    `search_text($1) LIKE ('%' || search_text($2) || '%')`,
  )
  return { ...statement, text }
}
