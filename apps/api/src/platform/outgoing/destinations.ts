import ipaddr from 'ipaddr.js'
import { isLoopback } from '#platform/network'

export interface Exceptions {
  /** Host names or IP addresses, each with or without a port. */
  hosts: readonly string[]
  allowsLoopback: boolean
}

/** The key of the message that says why. */
export type Objection = `validation.url${'Invalid' | 'NotHttps' | 'HasPassword' | 'NotPublic'}`

const INTERNAL_NAME = /^[^.]*$|\.(localhost|local|internal|home\.arpa)$/

export const hostOf = ({ hostname }: URL) => hostname.replace(/^\[|\]$|\.$/g, '')

export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false
  const parsed = ipaddr.parse(address)
  // The library calls some IPv6 forms that hold an IPv4 address unicast.
  const isGlobal = parsed.kind() === 'ipv4' || parsed.match(ipaddr.parseCIDR('2000::/3'))
  return isGlobal && parsed.range() === 'unicast'
}

export function isExcepted(url: URL, { hosts, allowsLoopback }: Exceptions): boolean {
  const host = hostOf(url)
  const port = url.port || (url.protocol === 'https:' ? '443' : '80')
  const names = [host, url.hostname, `${url.hostname}:${port}`]
  return (
    hosts.some((one) => names.includes(one.toLowerCase())) ||
    (allowsLoopback && (isLoopback(host) || host.endsWith('.localhost')))
  )
}

/** What the URL itself shows. Where its name leads is checked when connecting. */
export function objectionTo(text: string, exceptions: Exceptions): Objection | undefined {
  const url = URL.parse(text)
  if (!url || !/^https?:$/.test(url.protocol)) return 'validation.urlInvalid'
  if (url.username || url.password) return 'validation.urlHasPassword'
  if (isExcepted(url, exceptions)) return undefined
  const host = hostOf(url)
  if (ipaddr.isValid(host) ? !isPublicAddress(host) : INTERNAL_NAME.test(host))
    return 'validation.urlNotPublic'
  return url.protocol === 'https:' ? undefined : 'validation.urlNotHttps'
}
