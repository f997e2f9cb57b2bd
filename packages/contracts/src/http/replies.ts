import * as z from 'zod'

export interface Reply<Schema extends z.ZodType = z.ZodType> {
  status: 200 | 201 | 202 | 204
  /** An allow-list: whatever it does not name is left out of the answer. */
  schema: Schema
  /** Whether the value travels as `{ data: value }`, as it is, or not at all. */
  envelope: 'data' | 'none' | 'empty'
  /** Set for a download, whose value is a `Download`. */
  contentType?: string
}

export const pageMeta = z.object({
  currentPage: z.int(),
  lastPage: z.int(),
  perPage: z.int(),
  total: z.int(),
})
export type PageMeta = z.output<typeof pageMeta>

export interface Page<Item> {
  data: Item[]
  meta: PageMeta
}

export function one<Schema extends z.ZodType>(schema: Schema): Reply<Schema> {
  return { status: 200, schema, envelope: 'data' }
}

export function created<Schema extends z.ZodType>(schema: Schema): Reply<Schema> {
  return { status: 201, schema, envelope: 'data' }
}

/** For a command whose effect shows later. */
export function accepted<Schema extends z.ZodType>(schema: Schema): Reply<Schema> {
  return { status: 202, schema, envelope: 'data' }
}

/** A `File` is one. So is anything that makes its content piece by piece, as it is sent. */
export interface Download {
  name: string
  stream(range?: ByteRange): Content | Promise<Content>
  /** In place of the contract's. */
  contentType?: string
  /** With it, `stream` is asked for the `Range` that the caller wants. */
  sizeBytes?: number
  /** Its `ETag`. */
  version?: string
  /** Lets a browser show it. Never for what could hold a script. */
  isInline?: boolean
}

type Content = AsyncIterable<Uint8Array | string>

/** Both ends are included. */
export interface ByteRange {
  start: number
  end: number
}

/** The file of a route that `takes: 'file'`. None of it is read until `saveTo` is called. */
export interface Upload {
  /** Refuses one that is missing, empty, cut off or too large. The name is as it was sent. */
  saveTo(path: string, maxBytes: number): Promise<{ name: string }>
}

export function file(contentType: string): Reply<z.ZodType<Download>> {
  return { status: 200, schema: z.custom<Download>(), envelope: 'none', contentType }
}

export function list<Item extends z.ZodType>(item: Item) {
  return one(z.array(item))
}

export function paged<Item extends z.ZodType>(item: Item) {
  return bare(z.object({ data: z.array(item), meta: pageMeta }))
}

export function bare<Schema extends z.ZodType>(schema: Schema): Reply<Schema> {
  return { status: 200, schema, envelope: 'none' }
}

export function noContent(): Reply<z.ZodVoid> {
  return { status: 204, schema: z.void(), envelope: 'empty' }
}
