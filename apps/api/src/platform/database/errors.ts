import { Prisma } from '#prisma'

export function isRowNotFound(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2025'
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002'
}

// Prisma's, PostgreSQL's and Node's codes for a server that is gone, full, too slow or deadlocked.
const UNAVAILABLE_CODE = /^(P10(01|02|08|17)|P20(24|28|34|37)|08...|53300|57P0.|40P01|E[A-Z_]+)$/
// The driver reports a lost connection with no code.
const UNAVAILABLE_MESSAGE = /^(Connection terminated|timeout exceeded|Client has encountered)/

export function isDatabaseUnavailable(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  const { code, originalCode, kind, message, cause, meta } = error as Record<string, unknown>
  return (
    [code, originalCode].some((value) => isUnavailableCode(String(value))) ||
    ['DatabaseNotReachable', 'ConnectionClosed', 'SocketTimeout'].includes(String(kind)) ||
    UNAVAILABLE_MESSAGE.test(String(message)) ||
    isDatabaseUnavailable(cause ?? (meta as Record<string, unknown> | null)?.driverAdapterError)
  )
}

function isUnavailableCode(code: string): boolean {
  return UNAVAILABLE_CODE.test(code) && !code.startsWith('ERR_')
}
