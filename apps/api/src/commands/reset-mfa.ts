import type { INestApplicationContext } from '@nestjs/common'
import { routes, typedEmailAddress } from '@repo/contracts'
import { ResetMfa } from '#modules/identity'
import { StartupError } from '#platform/errors'

export async function resetMfa(
  app: INestApplicationContext,
  options: { email: string; reason: string },
) {
  const { data: email } = typedEmailAddress.safeParse(options.email)
  const { data } = routes.resetMfa.body.safeParse(options)
  if (!data) throw new StartupError('--reason must be one line of 1 to 500 characters.')

  if (!email || !(await app.get(ResetMfa).byEmail(email, data))) {
    throw new StartupError(`No account has the email address ${options.email}: check its spelling.`)
  }
  console.log(`${email} has no second factor now, is signed out everywhere, and will get a mail.`)
}
