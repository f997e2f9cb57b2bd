import * as z from 'zod'
import { created, file, noContent } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { id } from '../validation/fields.ts'

export const storedFile = z.object({
  id: z.uuid(),
  name: z.string(),
  /** Told by its bytes. */
  contentType: z.string(),
  sizeBytes: z.int(),
  url: z.string(),
})
export type StoredFile = z.output<typeof storedFile>

/**
 * For a body: all the files that a row is to have, in order.
 * @public
 */
export const fileIds = z.array(id).max(20)

/** The types that are shown in a browser, and can be had at another width. */
export const isRasterImage = (contentType: string) =>
  /^image\/(jpeg|png|gif|webp|avif)$/.test(contentType)

export const uploadTenantFile = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/files',
  summary: 'Upload a file, which a row must take within a day',
  access: 'member',
  needs: 'nothing',
  takes: 'file',
  response: created(storedFile),
  errors: ['FILE_TOO_LARGE', 'QUOTA_EXCEEDED', 'VALIDATION_FAILED'],
  rateLimit: { perMinute: 120 },
})

export const downloadTenantFile = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/files/:fileId/content',
  summary: 'A file’s bytes, or an image at a smaller width',
  access: 'member',
  query: z.object({ width: z.coerce.number().int().min(1).max(4096).optional() }),
  response: file('application/octet-stream'),
  errors: ['RANGE_NOT_SATISFIABLE'],
})

export const deleteTenantFile = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/files/:fileId',
  summary: 'Delete an upload that no row has taken',
  access: 'member',
  needs: 'nothing',
  response: noContent(),
  errors: ['IN_USE'],
})
