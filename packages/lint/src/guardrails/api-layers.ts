import { API } from '../files.ts'
import { noImport, noProperty, noSyntax } from './checks.ts'
import type { Guardrail } from './guardrail.ts'

/** The places in Tenon's core that may see every tenant's rows. Each addition deserves a second reader. */
const crossTenantPlaces = [
  'platform/{database,events,jobs,rate-limit}/**',
  'platform/platform.module.ts',
  // An account and its credentials belong to no tenant.
  'modules/identity/{actions,queries}/*.ts',
  'modules/identity/infrastructure/credentials-lock.ts',
  'modules/{link-sign-in,privacy,provider-sign-in,totp}/{actions,queries}/*.ts',
  'modules/onboarding/actions/register.ts',
  // A domain or a token names the tenant, and whoever arrives may not be a member yet.
  'modules/{scim,sso}/{actions,queries}/*.ts',
  // A key is found by its token.
  'modules/api-keys/actions/use-api-key.ts',
  // No tenant can be current before it exists, or once it is closed.
  'modules/tenancy/actions/{create-tenant,restore-tenant,purge-closed-tenants}.ts',
  // An invitation is found by its token, for someone who is not yet a member.
  'modules/team/actions/accept-invitation.ts',
  'modules/team/queries/{get-invitation,get-invitee}.ts',
  // A webhook names a customer, not a tenant.
  'modules/billing/actions/{receive-stripe-event,process-stripe-events,mirror-account,reconcile}.ts',
  // What billing keeps for platform admins.
  'modules/billing/actions/{replay-stripe-event,shadow-invoice}.ts',
  'modules/billing/queries/{list-stripe-events,list-invoice-differences,diagnose-billing}.ts',
  // The catalog belongs to no tenant.
  'modules/catalog/infrastructure/catalog-editor.ts',
  // The back office sees every tenant, and the audit log names people who have left theirs.
  'modules/back-office/{actions,queries}/*.ts',
  'modules/audit/queries/read-audit-log.ts',
  // Retention is by age, whoever a row belongs to.
  'modules/{audit,billing,idempotency}/actions/prune-*.ts',
  // A user's settings, notifications and avatar follow them across tenants, and one poll serves every stream.
  'modules/{inbox,layered-settings}/{actions,queries}/*.ts',
  'modules/stored-files/{actions/change-picture,queries/get-picture}.ts',
  // Storage is shared by all tenants.
  'modules/stored-files/{actions/sweep-files,infrastructure/blobs}.ts',
  'modules/demo/**',
]

/** What `domain/` may import besides its own files: nothing here does I/O. */
const pureImports = [
  '@repo/contracts',
  '#platform/errors',
  '#platform/crypto',
  '#platform/money',
  'node:crypto',
  '@casl/ability',
  '@sindresorhus/slugify',
  'otpauth',
  'zod',
]

const everywhere = [`${API}/**/*.ts`]
const layer = (name: string) => [`${API}/{modules,product}/*/${name}/**/*.ts`]

const prismaWrite = /^((create|update|delete)Many(AndReturn)?|upsert|\$executeRaw(Unsafe)?)$/
const sqlWrite = /\b(insert\s+into|delete\s+from|update\s+\S+\s+set|truncate)\s/i

export const apiLayers: Guardrail[] = [
  {
    name: 'no-database-in-http',
    message:
      'A controller does not touch the database. Call an action or a query, and use the types that it exports.',
    files: layer('http'),
    checks: noImport({ from: /^(#prisma|#platform\/database|@prisma\/.*|pg)$/ }),
  },
  {
    name: 'route-from-contract',
    message:
      'A handler serves a contract, which holds its access rule. Declare one with defineRoute in packages/contracts, and use @Route(routes.name).',
    files: everywhere,
    except: [`${API}/platform/http/**`],
    checks: noImport({
      from: /^@nestjs\/common$/,
      names: /^(All|Delete|Get|Head|Options|Patch|Post|Put|RequestMapping|Search|Sse)$/,
    }),
  },
  {
    name: 'no-write-in-query',
    message: 'A query only reads. Move the write into an action.',
    files: layer('queries'),
    checks: [
      noSyntax(
        `MemberExpression[property.name=${String(prismaWrite)}]`,
        // A Map and a hash have these methods too, but only Prisma's take `data` or `where`.
        'CallExpression[callee.property.name=/^(create|update|delete)$/]:matches([callee.object.object.name="tx"], :has(> ObjectExpression:has(> Property[key.name=/^(data|where)$/])))',
        `TaggedTemplateExpression TemplateElement[value.raw=${String(sqlWrite)}]`,
      ),
    ],
  },
  {
    name: 'no-http-in-use-case',
    message: 'An action or a query never sees a request. Let the controller pass it plain values.',
    files: layer('{actions,queries}'),
    checks: noImport({
      from: /^(fastify|@fastify\/.*|@nestjs\/platform-fastify|#platform\/http|\.\.\/(.*\/)?http\/.*)$/,
    }),
  },
  {
    name: 'pure-domain',
    message:
      'domain/ has no framework and no I/O. Do this in an action, or declare a contract here and implement it in infrastructure/. A pure library can join pureImports in packages/lint.',
    files: layer('domain'),
    checks: [
      ...noImport({ from: new RegExp(`^(?!\\.|#(modules|product)/|(${pureImports.join('|')})$)`) }),
      ...noImport({ from: /^#(modules|product)\//, allowTypes: true }),
      ...noImport({ from: /^\.\.\/(.*\/)?(http|actions|queries|infrastructure)\// }),
      noSyntax('CallExpression[callee.name="fetch"]'),
    ],
  },
  {
    name: 'stripe-in-provider',
    message:
      "Stripe's SDK stays in modules/payments/infrastructure/stripe/. Use PaymentGateway, and add a method to it if need be.",
    files: everywhere,
    except: [`${API}/modules/payments/infrastructure/stripe/**`],
    checks: noImport({ from: /^stripe(\/|$)/ }),
  },
  {
    name: 'env-in-config',
    message:
      'Inject Config, and read your settings with config.read(schema), which checks them at start.',
    files: everywhere,
    except: [`${API}/platform/config/**`],
    checks: [
      noProperty('process', 'env'),
      ...noImport({ from: /^(node:)?process$/, names: /^env$/ }),
    ],
  },
  {
    name: 'cross-tenant-door',
    message:
      "SystemDatabase sees every tenant's rows. Use Database.forTenant, or, if no tenant can be known here, say why above the import: // eslint-disable-next-line guardrails/cross-tenant-door -- <reason>",
    files: everywhere,
    except: crossTenantPlaces.map((place) => `${API}/${place}`),
    checks: noImport({ from: /^#platform\/database$|\/database\//, names: /^SystemDatabase$/ }),
  },
]
