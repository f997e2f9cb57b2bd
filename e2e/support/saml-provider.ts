import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'

/** The folder of Debian's SimpleSAMLphp, such as `/usr/share/simplesamlphp`. */
export const SIMPLESAMLPHP = process.env.SIMPLESAMLPHP_DIR

/** It is at 127.0.0.1, which to a browser is another site than the app's `localhost`. */
export async function startSamlProvider(
  port: number,
  emails: string[],
  app: { entityId: string; acsUrl: string },
) {
  const url = `http://127.0.0.1:${port}/`
  const folder = mkdtempSync(join(tmpdir(), 'saml-'))
  mkdirSync(join(folder, 'metadata'))
  const write = (file: string, name: string, value: object) =>
    writeFileSync(
      join(folder, file),
      `<?php $${name} = json_decode(<<<'J'\n${JSON.stringify(value)}\nJ, true);`,
    )

  write('config.php', 'config', {
    ...{ baseurlpath: url, secretsalt: 'test', timezone: 'UTC', 'logging.handler': 'errorlog' },
    ...{ certdir: `${folder}/`, tempdir: folder, metadatadir: join(folder, 'metadata') },
    'session.phpsession.savepath': folder,
    'session.cookie.secure': false,
    'admin.checkforupdates': false,
    'enable.saml20-idp': true,
    'module.enable': { exampleauth: true },
  })
  const people = emails.map(
    (email, n) =>
      [
        `${email}:secret`,
        { uid: [`u${n}`], email: [email], displayName: [`Person ${n}`] },
      ] as const,
  )
  write('authsources.php', 'config', {
    people: { 0: 'exampleauth:UserPass', ...Object.fromEntries(people) },
  })
  write('metadata/saml20-idp-hosted.php', 'metadata', {
    [`${url}idp`]: {
      host: '__DEFAULT__',
      privatekey: 'key.pem',
      certificate: 'cert.pem',
      auth: 'people',
    },
  })
  write('metadata/saml20-sp-remote.php', 'metadata', {
    [app.entityId]: {
      AssertionConsumerService: app.acsUrl,
      NameIDFormat: 'urn:oasis:names:tc:SAML:2.0:nameid-format:persistent',
      'simplesaml.nameidattribute': 'uid',
    },
  })
  function replaceCertificate() {
    const line =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=Provider -keyout key.pem -out cert.pem'
    execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'ignore' })
  }
  replaceCertificate()

  const server = spawn('php', ['-S', `127.0.0.1:${port}`, '-t', join(SIMPLESAMLPHP ?? '', 'www')], {
    env: { ...process.env, SIMPLESAMLPHP_CONFIG_DIR: folder },
    stdio: 'ignore',
  })
  const metadataUrl = `${url}saml2/idp/metadata.php`
  await expect.poll(() => fetch(metadataUrl).then(({ status }) => status, String)).toBe(200)

  return {
    metadataUrl,
    replaceCertificate,
    async answer(page: Page, email: string) {
      await page.locator('#username').fill(email)
      await page.locator('#password').fill('secret')
      await page.locator('#password').press('Enter')
      await page.waitForURL(({ hostname }) => hostname === 'localhost')
      // So that it asks again.
      await page.context().clearCookies({ domain: '127.0.0.1' })
    },
    async stop() {
      server.kill()
      await once(server, 'exit')
      rmSync(folder, { recursive: true })
    },
  }
}
