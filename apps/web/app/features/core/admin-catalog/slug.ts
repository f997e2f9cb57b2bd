const SPELLED_OUT: Record<string, string> = { æ: 'ae', œ: 'oe', ß: 'ss', ø: 'o', ł: 'l', đ: 'd' }

export function withoutAccents(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[æœßøłđ]/g, (letter) => SPELLED_OUT[letter] ?? letter)
}

/** "Équipe Pro" gives `equipe-pro`. */
export function slugOf(name: string): string {
  return (withoutAccents(name).match(/[a-z\d]+/g) ?? []).join('-')
}
