import { X509Certificate } from 'node:crypto'
import { SsoProblem } from './problem.ts'

const MAX_CERTIFICATES = 10

/** Each text holds one certificate in base64, or any number with their PEM lines or a blank line between them. */
export function readCertificates(texts: string[]): X509Certificate[] {
  if (texts.some((text) => text.includes('PRIVATE KEY')))
    throw new SsoProblem('validation.sso.privateKey')
  const bodies = texts.flatMap((text) =>
    text.includes('CERTIFICATE-')
      ? text
          .split(/-+END CERTIFICATE-+/)
          .slice(0, -1)
          .map((part) => part.replace(/^[^]*BEGIN CERTIFICATE-+/, ''))
      : text.split(/\n\s*\n/),
  )
  const distinct = [
    ...new Set(bodies.map((body) => body.replace(/\\[rn]|[^\w+/=]/g, '')).filter(Boolean)),
  ]
  if (distinct.length === 0) throw new SsoProblem('validation.sso.noCertificate')
  if (distinct.length > MAX_CERTIFICATES)
    throw new SsoProblem('validation.tooMany', { max: MAX_CERTIFICATES })

  const all = distinct.map((body) => {
    try {
      return new X509Certificate(Buffer.from(body, 'base64'))
    } catch {
      throw new SsoProblem('validation.sso.certificate')
    }
  })
  return unexpired(all)
}

/** A provider's metadata may still list a former one, which is passed over. */
export function unexpired(certificates: X509Certificate[]): X509Certificate[] {
  const valid = certificates.filter(({ validToDate }) => validToDate > new Date())
  if (valid.length > 0) return valid
  throw new SsoProblem('validation.sso.certificateExpired', {
    date: lastExpiry(certificates).toISOString().slice(0, 10),
  })
}

export const lastExpiry = (certificates: X509Certificate[]) =>
  new Date(Math.max(0, ...certificates.map(({ validToDate }) => validToDate.getTime())))
