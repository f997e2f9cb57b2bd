import { BlockList, isIPv6 } from 'node:net'

const family = (address: string) => (isIPv6(address) ? 'ipv6' : 'ipv4')

/** Takes IP addresses and ranges, such as 10.0.0.5 and 172.16.0.0/12. */
export function isWithin(ranges: string[], address: string): boolean {
  const list = new BlockList()
  for (const [start = '', bits] of ranges.map((range) => range.split('/'))) {
    if (bits) list.addSubnet(start, Number(bits), family(start))
    else list.addAddress(start, family(start))
  }
  return list.check(address, family(address))
}

export function isLoopback(host: string): boolean {
  return host.toLowerCase() === 'localhost' || isWithin(['127.0.0.0/8', '::1'], host)
}

/** Whether traffic to this IP address stays off the internet. */
export function isPrivate(address: string): boolean {
  const ranges = ['10.0.0.0/8', '100.64.0.0/10', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']
  return isLoopback(address) || isWithin(ranges, address)
}

/** What one client can send from: an IPv4 address, or a whole IPv6 /64. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address
  // The URL parser writes every group in hexadecimal, with no leading zeros.
  const { hostname } = new URL(`http://[${address.replace(/%.*/, '')}]`)
  const [head = [], tail = []] = hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]

  if (!isWithin(['::ffff:0:0/96'], address)) return `${groups.slice(0, 4).join(':')}::/64`
  const bytes = groups.slice(6).map((group) => group.padStart(4, '0'))
  return Buffer.from(bytes.join(''), 'hex').join('.')
}
