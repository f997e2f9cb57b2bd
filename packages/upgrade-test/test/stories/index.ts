import { apiKey, apiTokens, mailedLinks, password } from './credentials.ts'
import { greetings } from './greetings.ts'
import { queuedMail } from './mail.ts'
import { provider } from './provider.ts'
import { backOffice, ownRows } from './rows.ts'
import { failedPayment, subscription, usage } from './billing.ts'
import { spellings } from './spellings.ts'
import { team } from './team.ts'
import { authenticator } from './two-factor.ts'

// Found by name, because `pnpm remove-feature` deletes them with their module.
const ofOptionalModules = import.meta.glob('./*.story.ts', { eager: true, import: 'default' })

/** Each fills the release through its API, and returns the check to run after the upgrade. */
export const stories = {
  "the user's feature keeps its rows, and takes more": ownRows,
  "the user's hand-written job, error and audit entry still work": greetings,
  'members keep their roles, and an invitation can still be accepted': team,
  'a password and a session still work': password,
  'an access token and its refresh token still work': apiTokens,
  'two accounts at one mailbox can both sign in': spellings,
  'an API key still works, within its permissions': apiKey,
  'links that were mailed still work': mailedLinks,
  'an authenticator app and its recovery codes still work': authenticator,
  ...Object.assign({}, ...Object.values(ofOptionalModules)),
  'an account at a sign-in provider still works': provider,
  'the subscription renews': subscription,
  'a payment that had failed is collected, with no second notice': failedPayment,
  'the admin still runs the back office': backOffice,
  // These two come last, because they leave Stripe and the mail server down.
  'usage from before and after the upgrade is invoiced once': usage,
  'a queued mail goes out, once': queuedMail,
}
