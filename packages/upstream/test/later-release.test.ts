import { readSchema } from '@repo/features'
import { expect, onTestFinished, test } from 'vitest'
import { createMachine, replacing } from './repository.ts'
import { createProduct, obstacle } from './tenon.ts'

const SNAPSHOT = 'apps/api/prisma/migrated.snapshot'
const ENDPOINTS = 'docs/api/endpoints.md'

test('a product with a generated feature takes a later Tenon with no conflict', ({ skip }) => {
  skip(Boolean(obstacle()), obstacle())
  const { tenon, product } = createProduct(createMachine(onTestFinished), 'HEAD')
  product.run('pnpm install && pnpm generate feature tickets title:string due_at:date?')
  expect(product.run('git diff --name-only').split('\n')).toEqual([SNAPSHOT, ENDPOINTS])
  product.commit()

  tenon.write({
    'apps/api/src/modules/tenancy/tenancy.prisma': replacing([
      'model Tenant {\n',
      '$&  motto String?\n',
    ]),
    'apps/api/src/product/project-notes/project-notes.prisma': replacing([
      /^\}/m,
      '  @@index([title])\n}',
    ]),
    'apps/api/prisma/migrations/20990101000000_motto/migration.sql':
      'ALTER TABLE "tenants" ADD COLUMN "motto" TEXT;\nCREATE INDEX ON "project_notes"("title");\n',
    'packages/contracts/src/product/project-notes/project-notes.ts': replacing([
      'List project notes',
      'List all notes',
    ]),
    [ENDPOINTS]: replacing(['List project notes', 'List all notes']),
    'apps/web/i18n/locales/en.json': replacing(['"Back"', '"Go back"']),
  })
  tenon.commit({ [SNAPSHOT]: readSchema(tenon.root) })

  const output = product.run('pnpm upstream:merge')
  expect(output).toContain('20990101000000_motto\n')
  expect(output).not.toContain('Texts to')
  expect(product.read(SNAPSHOT)).toBe(readSchema(product.root))
  expect(product.read(SNAPSHOT)).toMatch(/motto[^]*model Ticket /)
  expect(product.read(ENDPOINTS)).toContain('List all notes')
  expect(product.read(ENDPOINTS)).toContain('List tickets')
  expect(product.run('git status --porcelain && pnpm lint:api')).toBe('')
})
