import { expect, test } from 'vitest'
import { testSettings } from '#testing'
import { loadConfig } from './config.ts'

const load = (settings) => loadConfig({ ...testSettings, ...settings }).env

test('settings are taken as people write them', () => {
  expect(
    load({
      APP_URL: ' https://App.Example.test/ \r',
      APP_SUPPORTED_LOCALES: 'EN, fr ,pt_br,',
      DEFAULT_CURRENCY: 'usd',
      TENANCY_STRICT_RESOLUTION: 'TRUE',
      DATABASE_POOL_SIZE: '',
    }),
  ).toMatchObject({
    APP_URL: 'https://app.example.test',
    APP_SUPPORTED_LOCALES: ['en', 'fr', 'pt-BR'],
    DEFAULT_CURRENCY: 'USD',
    TENANCY_STRICT_RESOLUTION: true,
    DATABASE_POOL_SIZE: 10,
  })
})

test('the first language listed is the default and the fallback', () => {
  expect(load({ APP_SUPPORTED_LOCALES: 'FR,en' })).toMatchObject({
    APP_LOCALE: 'fr',
    APP_FALLBACK_LOCALE: 'fr',
  })
})

test('without APP_ENV the API assumes production', () => {
  expect(load({ APP_ENV: undefined }).APP_ENV).toBe('production')
})

test.each([
  ['APP_SECRET', undefined, 'APP_SECRET is not set: it must be at least 32 random characters.'],
  ['APP_URL', 'example.test', 'APP_URL is wrong: it must be a URL such as'],
  ['DATABASE_URL', 'mysql://db/app', 'DATABASE_URL is wrong: it must be a URL such as postgres://'],
  ['RATE_LIMIT_FACTOR', '0', 'RATE_LIMIT_FACTOR is wrong: it must be above 0.'],
  ['STRIPE_SECRET_KEY', 'pk_test_1', 'STRIPE_SECRET_KEY is wrong: it must be a Stripe key'],
  ['TRUSTED_PROXIES', 'nginx', 'TRUSTED_PROXIES is wrong: it must list addresses'],
  ['APP_SUPPORTED_LOCALES', 'en,français', 'APP_SUPPORTED_LOCALES is wrong: it must hold'],
  ['GITHUB_CLIENT_ID', 'abc', 'GITHUB_CLIENT_SECRET is not set, and GITHUB_CLIENT_ID needs it'],
  ['APP_LOCALE', 'de', 'APP_LOCALE is de, which APP_SUPPORTED_LOCALES does not list'],
])('%s=%s is refused by name, with the remedy', (name, value, message) => {
  expect(() => load({ [name]: value })).toThrow(message)
})

test.each([
  ['SMTP_URL', 'smtp://AKIA:Bq7/hunter2@relay.example.test:587'],
  ['SMTP_URL', 'smtp://AKIA:587/hunter2@relay.example.test'],
  ['SMTP_URL', 'smtp://AKIA:#hunter2@relay.example.test'],
  ['SMTP_URL', 'smtp://AKIA:12?hunter2@relay.example.test'],
  ['SMTP_URL', 'smtp://AKIA:p@ss/hunter2@relay.example.test'],
  ['DATABASE_URL', 'postgres://app:Bq7/hunter2@db/app'],
  ['DATABASE_SYSTEM_URL', 'postgres://app:/hunter2@db/app'],
])('%s=%s is told to percent-encode its password', (name, value) => {
  expect(() => load({ [name]: value })).toThrow(
    new RegExp(`^${name} is wrong: (?!.*hunter2).*percent-encode.*%2F`),
  )
})

test.each([
  ['SMTP_URL', 'smtp://AKIA:Bq7%2Fhunter2@relay.example.test:587'],
  ['SMTP_URL', 'smtp://me@example.test:p@ss+word@relay.example.test'],
  ['DATABASE_URL', 'postgres://db/app?user=me@example.test'],
  ['DATABASE_URL', 'postgres://app:secret@db/app@staging'],
])('%s=%s is taken as it is', (name, value) => {
  expect(load({ [name]: value })[name]).toBe(value)
})

test('in production an OpenID provider is reached by HTTPS alone', () => {
  const provider = { OIDC_ISSUER: 'http://id.test', OIDC_CLIENT_ID: 'a', OIDC_CLIENT_SECRET: 'b' }

  expect(() => load({ ...provider, APP_ENV: 'production' })).toThrow('must start with https://')
})

const production = {
  APP_ENV: 'production',
  ALLOW_TEST_SETTINGS: undefined,
  APP_URL: 'https://app.example.test',
  RATE_LIMIT_FACTOR: undefined,
}

test.each(['APP_SECRET', 'SMTP_URL', 'STRIPE_SECRET_KEY', 'STRIPE_WEBHOOK_SECRET'])(
  'production does not start without %s',
  (name) => {
    expect(load(production)).toHaveProperty(name)
    expect(() => load({ ...production, [name]: ' ' })).toThrow(`${name} is not set`)
  },
)

test.each([
  ['STRIPE_API_URL', 'http://127.0.0.1:3002'],
  ['APP_URL', 'http://app.example.test'],
  ['RATE_LIMIT_FACTOR', '11'],
])('production refuses %s=%s, unless it is told that this is a test', (name, value) => {
  expect(() => load({ ...production, [name]: value })).toThrow(new RegExp(`^${name} `))
  expect(load({ ...production, [name]: value, ALLOW_TEST_SETTINGS: 'true' })).toHaveProperty(name)
})

test.each([
  ['APP_SECRET', 'changeme'.repeat(4), 'APP_SECRET is not random'],
  ['DEMO_HISTORY', 'true', 'DEMO_HISTORY is for the local demo'],
  [
    'STRIPE_SECRET_KEY',
    'sk_live_1',
    'ALLOW_TEST_SETTINGS is true, and STRIPE_SECRET_KEY is a live',
  ],
])('production refuses %s=%s even in a test', (name, value, message) => {
  expect(() => load({ ...production, ALLOW_TEST_SETTINGS: 'true', [name]: value })).toThrow(message)
})
