import * as z from 'zod'
import { created, list, noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line, timestamp } from '../validation/fields.ts'
import { reading, writing } from './shared.ts'

export const emailDomain = z.object({
  id: z.uuid(),
  /** An international one is in punycode. */
  domain: z.string(),
  /** The DNS record that proves it. */
  record: z.object({ type: z.literal('TXT'), name: z.string(), value: z.string() }),
  verifiedAt: timestamp.nullable(),
  /** Whether its email addresses sign in through the tenant's connection. */
  usesSso: z.boolean(),
})
export type EmailDomain = z.output<typeof emailDomain>

export const listEmailDomains = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/domains',
  summary: 'List the tenant’s email domains',
  ...reading,
  response: list(emailDomain),
})

export const addEmailDomain = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/domains',
  summary: 'Add an email domain, and get the DNS record that proves it',
  ...writing,
  feature: 'sso',
  body: z.object({ domain: line(255).meta({ examples: ['example.test'] }) }),
  response: created(emailDomain),
  errors: ['TOO_MANY_DOMAINS'],
})
export type AddEmailDomainData = z.output<typeof addEmailDomain.body>

export const verifyEmailDomain = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/domains/:domainId/verify',
  summary: 'Look for a domain’s DNS record',
  ...writing,
  response: one(emailDomain),
  errors: ['DOMAIN_NOT_VERIFIED', 'DOMAIN_TAKEN'],
})

export const updateEmailDomain = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/domains/:domainId',
  summary: 'Choose whether a domain uses single sign-on',
  ...writing,
  body: z.object({ usesSso: z.boolean() }).partial(),
  response: one(emailDomain),
  errors: ['SSO_IS_REQUIRED'],
})
export type UpdateEmailDomainData = z.output<typeof updateEmailDomain.body>

export const removeEmailDomain = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/domains/:domainId',
  summary: 'Remove an email domain',
  ...writing,
  response: noContent(),
  errors: ['SSO_IS_REQUIRED'],
})
