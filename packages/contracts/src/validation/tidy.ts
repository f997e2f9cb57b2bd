/** Drops what pasting adds unseen: zero-width spaces, soft hyphens, directional wrappers, line breaks, tabs and spaces at the ends. */
export function tidy(value: string): string {
  return value
    .replace(/[\u00AD\u200B\u202A-\u202E\u2060\uFEFF]/g, '')
    .replace(/[\t\n\v\f\r\u2028\u2029]+/g, ' ')
    .trim()
    .normalize()
}
