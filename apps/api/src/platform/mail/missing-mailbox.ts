import type { NodemailerError } from 'nodemailer'

// RFC 3463 and 7505: no such mailbox or domain, bad syntax, moved, and a domain that takes no mail.
const MISSING_STATUSES = ['5.1.1', '5.1.2', '5.1.3', '5.1.6', '5.1.10']
const MISSING_WORDS =
  /(no such|unknown|invalid) (local )?(user|mailbox|recipient)|(user|mailbox|recipient) (unknown|not found|does not exist)/i

/**
 * Relays answer RCPT TO with the same 550 and 553 when our sender or login is wrong, so only a
 * reply that is plainly about the recipient counts.
 */
export function isMissingMailbox(error: unknown): boolean {
  const { command, responseCode = 0, response = '' } = error as NodemailerError
  const words = response.replace(/\S*@\S*/g, '')
  if (command !== 'RCPT TO' || responseCode < 500 || /\b(sender|helo)\b/i.test(words)) return false
  const status = /(?<![\d.])5\.\d{1,3}\.\d{1,3}(?!\.?\d)/.exec(words)?.[0]
  if (status) return MISSING_STATUSES.includes(status)
  return responseCode === 501 || MISSING_WORDS.test(words)
}
