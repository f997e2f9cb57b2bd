import { hash, X509Certificate } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { setDefaultCACertificates } from 'node:tls'

/** Makes this process, its workers and their Chromium trust Caddy's authority, for this run alone. */
export function trust({ rootFile, intermediate }: { rootFile: string; intermediate: string }) {
  setDefaultCACertificates([readFileSync(rootFile, 'utf8')])
  process.env.NODE_EXTRA_CA_CERTS = rootFile
  // Chromium is given the hash of a key, which must be in the chain that the server sends.
  const key = new X509Certificate(intermediate).publicKey.export({ type: 'spki', format: 'der' })
  process.env.DEPLOYMENT_TRUSTED_KEY = hash('sha256', key, 'base64')
}
