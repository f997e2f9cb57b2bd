import pg from 'pg'
import { codeOf, messageOf, Refusal } from '../refusal.ts'
import { withClient } from './connection.ts'

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOTFOUND: 'no such host',
  EAI_AGAIN: 'no such host',
}

export async function assertReachable(url: string): Promise<void> {
  try {
    await withClient(url, (client) => client.query('SELECT 1'))
  } catch (error) {
    const { host } = new URL(url)
    // A bare / ? or # in the password makes part of it look like the host or the database's name.
    const isMisread = !url.slice(url.lastIndexOf('@') + 1).includes(host)
    const problem = isMisread
      ? 'cannot be reached (percent-encode any sign in its password)'
      : `at ${host} ${verdict(error)}`
    const remedy = /certificate|SSL|no encryption/.test(messageOf(error))
      ? 'Correct its TLS parameters (sslmode=verify-full&sslrootcert=<the file of its CA>)'
      : 'Start it or correct DATABASE_URL'
    throw new Refusal(
      `The database of DATABASE_URL ${problem}. ${remedy}, or unset it to use the local database.`,
    )
  }
}

function verdict(error: unknown) {
  if (error instanceof pg.DatabaseError) return `refused the connection (${error.message})`
  return `cannot be reached (${CAUSES[String(codeOf(error))] ?? messageOf(error)})`
}
