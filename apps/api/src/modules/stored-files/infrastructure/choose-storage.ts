import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Storage } from '../domain/storage.ts'
import type { FileSettings } from './file-settings.ts'
import { FolderStorage } from './folder-storage.ts'

export async function chooseStorage({ storageUrl }: FileSettings): Promise<Storage> {
  if (!/^https?:/i.test(storageUrl)) {
    return new FolderStorage(
      storageUrl.startsWith('file:') ? fileURLToPath(storageUrl) : resolve(storageUrl),
    )
  }
  // The SDK is large, so it is loaded only where it is used.
  const { S3Storage } = await import('./s3-storage.ts')
  return new S3Storage(new URL(storageUrl))
}
