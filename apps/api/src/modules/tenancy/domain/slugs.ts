import { randomBytes } from 'node:crypto'
import { reservedSlugs } from '@repo/contracts'
import slugify from '@sindresorhus/slugify'

const LOOKS_LIKE_A_LOCALE = /^[a-z]{2}(-[a-z]{2})?$/

export function isReserved(slug: string): boolean {
  return reservedSlugs.includes(slug) || LOOKS_LIKE_A_LOCALE.test(slug)
}

/** Slugs to try for a name, the plainest first. It never runs out. */
export function* slugCandidates(name: string): Generator<string, never> {
  const plain = slugify(name, { decamelize: false }).slice(0, 48).replace(/-+$/, '')
  if (plain && !isReserved(plain)) yield plain
  for (;;) yield `${plain || 'team'}-${randomBytes(3).toString('hex')}`
}

const MAX_FORMER_SLUGS = 20

export function formerSlugsAfter(
  tenant: { slug: string; formerSlugs: string[] },
  slug: string,
): string[] | undefined {
  if (slug === tenant.slug) return undefined
  return [tenant.slug, ...tenant.formerSlugs.filter((former) => former !== slug)].slice(
    0,
    MAX_FORMER_SLUGS,
  )
}
