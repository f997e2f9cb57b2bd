import type { ByteRange } from '@repo/contracts'

/** Where bytes are kept, each under a UUID. A file's name never gets here. */
export abstract class Storage {
  /** For the doctor, so with no secret. */
  abstract readonly place: string
  /** Copies a local file, whole or not at all. */
  abstract put(id: string, path: string): Promise<void>
  /** Rejects if there is nothing to read. */
  abstract open(id: string, range?: ByteRange): Promise<AsyncIterable<Uint8Array>>
  /** Also succeeds if it is already gone. */
  abstract remove(id: string): Promise<void>
}
