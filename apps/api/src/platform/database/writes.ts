/** Prisma keeps its last plans for its debug log, and that of a large insert takes megabytes. */
const BATCH_SIZE = 200

/** A body's fields, except those that are no plain column. @public */
export function without<Data extends object, Field extends keyof Data>(
  data: Data,
  ...fields: Field[]
): Omit<Data, Field> {
  const kept = Object.entries(data).filter(([name]) => !fields.includes(name as Field))
  return Object.fromEntries(kept) as Omit<Data, Field>
}

/** The rows of a many-to-many's table, for `createMany`. @public */
export function linksTo<Column extends string>(column: Column, ids: string[] = []) {
  return ids.map(
    (id, position) => ({ [column]: id, position }) as Record<Column, string> & { position: number },
  )
}

/** For an update: gives the row exactly these links. With no ids it changes nothing. @public */
export function onlyLinksTo<Column extends string>(column: Column, ids: string[] | undefined) {
  return ids && { deleteMany: {}, createMany: { data: linksTo(column, ids) } }
}

export function* batchesOf<Row>(rows: Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += BATCH_SIZE)
    yield rows.slice(start, start + BATCH_SIZE)
}
