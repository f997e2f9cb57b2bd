import { encodeRequest, routes, truncate, type StoredFile } from '@repo/contracts'

export const STORAGE_QUOTA = 'storage-mb'
/** For when the catalog has no such feature. */
export const STORAGE_NAMES = Object.entries({
  en: 'Storage',
  fr: 'Stockage',
  es: 'Almacenamiento',
  it: 'Archiviazione',
}).map(([locale, name]) => ({ locale, name }))
export const MB = 2 ** 20

/** Keeps any script, and loses folders and whatever could disguise the extension. */
export function cleanName(sent: string): string {
  const name = sent
    .toWellFormed()
    .replace(/^.*[/\\]/s, '')
    .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '')
    .normalize()
    .trim()
  if (/^\.*$/.test(name)) return 'file'
  const extension = /\.\w{1,10}$/.exec(name)?.[0] ?? ''
  return truncate(name.slice(0, name.length - extension.length), 255 - extension.length) + extension
}

export function asStoredFile({
  id,
  tenantId,
  name,
  contentType,
  sizeBytes,
}: Omit<StoredFile, 'url'> & { tenantId: string }): StoredFile {
  const { url } = encodeRequest(routes.downloadTenantFile, { params: { tenantId, fileId: id } })
  return { id, name, contentType, sizeBytes, url }
}

export function pictureUrl(pictureId: string): string {
  return encodeRequest(routes.getAvatarOrLogo, { params: { pictureId } }).url
}
