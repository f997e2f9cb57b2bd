import { snakeCase } from '@repo/contracts'
import { Prisma } from '#prisma'

interface Meta {
  /** For a `connect`, the model that has no such row. */
  model?: string
  operation?: string
  driverAdapterError?: { cause?: { originalCode?: string; originalMessage?: string } }
}

interface BrokenReference {
  /** The row that was to be deleted is still needed. Otherwise the row pointed at does not exist. */
  isStillNeeded: boolean
  /** Whether a field of this name, such as `customer_id`, could hold the reference. */
  isHeldBy: (field: string) => boolean
}

const FOREIGN_KEY_CODES = ['23503', '23001']

/** What a foreign key, or a `connect` that found nothing, has refused. */
export function brokenReference(error: unknown): BrokenReference | undefined {
  if (!(error instanceof Prisma.PrismaClientKnownRequestError)) return undefined
  const { model, operation, driverAdapterError } = (error.meta ?? {}) as Meta
  const { originalCode = '', originalMessage: message = '' } = driverAdapterError?.cause ?? {}

  if (operation?.includes('connect') || error.code === 'P2018') {
    const noun = snakeCase(model?.replace(/^./, (first) => first.toLowerCase()) ?? '')
    return { isStillNeeded: false, isHeldBy: (field) => noun.endsWith(field.replace(/_ids?$/, '')) }
  }
  if (!FOREIGN_KEY_CODES.includes(originalCode)) return undefined

  // Prisma names a key after its table and columns, and cuts the name to 63 characters.
  const key = /\w+(?=_fkey)/.exec(message)?.[0] ?? ''
  const columns = key.split('_tenant_id_')[1]
  return {
    isStillNeeded: message.startsWith('update or delete'),
    isHeldBy(field) {
      const column = field.replace(/_ids$/, '_id')
      return key.endsWith(`_${column}`) || (columns !== undefined && column.startsWith(columns))
    },
  }
}
