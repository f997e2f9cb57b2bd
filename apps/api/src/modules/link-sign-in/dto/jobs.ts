import * as z from 'zod'
import type { Config } from '#platform/config'
import { Cipher } from '#platform/crypto'
import { defineJob, type JobData } from '#platform/jobs'

/** The request is sealed, since the page to go on to may hold an invitation's token. */
export const sendSignInLink = defineJob({
  name: 'link-sign-in.send',
  data: z.object({ sealed: z.string() }),
})
export type SendSignInLinkData = JobData<typeof sendSignInLink>

export function requestCipher(config: Config): Cipher {
  return new Cipher(config.env.APP_SECRET, sendSignInLink.name, config.env.APP_SECRET_PREVIOUS)
}
