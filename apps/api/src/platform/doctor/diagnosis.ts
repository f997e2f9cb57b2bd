import { DiscoveryService } from '@nestjs/core'
import { StartupError } from '#platform/errors'
import { redact } from '#platform/logging'

/** One line of the doctor's report. Where something is wrong, it gives the remedy. */
export interface Finding {
  isOk: boolean
  text: string
}

export interface DoctorOptions {
  sendTo?: string
}

export interface Diagnosis {
  run(options: DoctorOptions): Promise<Finding[]>
}

/**
 * Marks the `Diagnosis` of a subject, such as `mail`, for the `doctor` command. It runs with no
 * lifecycle hook called, and perhaps with the database down. If it throws, that is its finding.
 */
export const Diagnoses = DiscoveryService.createDecorator<string>()

export const ok = (text: string): Finding => ({ isOk: true, text })

export const wrong = (text: string): Finding => ({ isOk: false, text })

/** Runs one check, so that its failure hides no other. */
export async function attempt(check: () => Promise<Finding | Finding[]>): Promise<Finding[]> {
  try {
    return [await check()].flat()
  } catch (error) {
    if (error instanceof StartupError) return [wrong(error.message)]
    return [
      wrong(
        `A check could not be made (${reasonOf(error)}): fix the other findings, and run the doctor again.`,
      ),
    ]
  }
}

/** The gist of a library's error. Prisma's comes last, after the source of the call. */
export function reasonOf(error: unknown): string {
  const { message, code } = Object(error) as Partial<NodeJS.ErrnoException>
  return redact(message?.trim().split('\n').at(-1) || String(code ?? error))
}
