import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test, vi } from 'vitest'
import { isPublicAddress, objectionTo } from './destinations.ts'
import { OutgoingClient } from './outgoing-client.ts'

const strict = { hosts: [], allowsLoopback: false }

test.each([
  ...[
    '127.0.0.1',
    '0.0.0.0',
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '100.64.0.1',
    '169.254.169.254',
  ],
  ...[
    '198.18.0.1',
    '224.0.0.1',
    '255.255.255.255',
    '::',
    '::1',
    'fe80::1',
    'fd00:ec2::254',
    'ff02::1',
  ],
  ...[
    '::ffff:8.8.8.8',
    '::127.0.0.1',
    '64:ff9b::7f00:1',
    '2002:7f00:1::',
    '2001::1',
    '2001:db8::1',
  ],
])('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false)
})

test.each([
  ['https://example.com/hook?a=1', undefined],
  ['https://8.8.8.8:8443/', undefined],
  ['https://[2606:4700::1111]/', undefined],
  ['example.com', 'urlInvalid'],
  ['file:///etc/passwd', 'urlInvalid'],
  ['http://example.com', 'urlNotHttps'],
  ['https://me:secret@example.com', 'urlHasPassword'],
  ...[
    'localhost.',
    'app.localhost',
    'db',
    'metadata.google.internal',
    '2130706433',
    '0x7f.1',
    '017700000001',
    '[::ffff:7f00:1]',
  ].map((host) => [`https://${host}/`, 'urlNotPublic']),
])('the URL %s meets the objection %s', (url, objection) => {
  expect(objectionTo(url, strict)).toBe(objection && `validation.${objection}`)
})

test('an exception covers its own host, and its own port if it names one', () => {
  const exceptions = { ...strict, hosts: ['IdP.internal', '10.0.0.5:8443'] }
  const urls = [
    'http://idp.internal:81',
    'https://10.0.0.5:8443',
    'https://10.0.0.5',
    'http://a.idp.internal',
  ]

  expect(urls.map((url) => objectionTo(url, exceptions) === undefined)).toEqual([
    true,
    true,
    false,
    false,
  ])
})

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1')
  const connections = vi.fn()
  await once(server.on('connection', connections), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { port: server.address().port, connections }
}

const clientAllowing = (...hosts) =>
  new OutgoingClient({ env: { OUTBOUND_ALLOWED_HOSTS: hosts }, isLocal: false })

test('a name that leads to a private address is refused when saved and when called', async () => {
  const { port, connections } = await listen()
  const client = clientAllowing()
  vi.spyOn(client, 'addressesOf').mockResolvedValue(['127.0.0.1'])
  const url = `https://hook.example.test:${port}/`

  await expect(client.assertCallable(url, 'url')).rejects.toMatchObject({
    messageKey: 'validation.urlNotPublic',
  })
  for (const one of [url, `https://127.0.0.1:${port}/`])
    await expect(client.send(one, { maxBytes: 1 })).rejects.toMatchObject({ reason: 'refused' })
  expect(connections).not.toHaveBeenCalled()
})

test('a redirect is not followed, an endless body is cut, and silence times out', async () => {
  const target = await listen()
  const { port } = await listen(({ url }, response) => {
    if (url === '/away')
      response.writeHead(307, { location: `http://127.0.0.1:${target.port}` }).end()
    if (url === '/endless') response.write('x'.repeat(100_000))
    if (url === '/stalls') response.write('xx')
  })
  const send = (path, timeoutMs?) =>
    clientAllowing('127.0.0.1').send(`http://127.0.0.1:${port}${path}`, { maxBytes: 5, timeoutMs })

  expect((await send('/away')).status).toBe(307)
  expect(target.connections).not.toHaveBeenCalled()
  expect(await send('/endless')).toMatchObject({ body: Buffer.from('xxxxx'), isCut: true })
  expect(await send('/stalls', 2000)).toMatchObject({ status: 200, isCut: true })
  await expect(send('/silent', 50)).rejects.toMatchObject({ reason: 'timeout' })
})
