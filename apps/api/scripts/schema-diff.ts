import { join } from 'node:path'
import * as features from '@repo/features'

export { joinSchema } from '@repo/features'
export { diffSchemas } from '@repo/features/migration'

export const root = join(import.meta.dirname, '../../..')
export const prismaFolder = join(import.meta.dirname, '..', 'prisma')

/** The schema as the last migration left it. */
export const snapshotFile = join(prismaFolder, 'migrated.snapshot')

export const readSchema = () => features.readSchema(root)
