/**
 * What Checkout offers. An upgrade is a pending update, which these support. Apple Pay and Google
 * Pay come with `card`.
 */
export const ALLOWED_METHODS = ['card', 'link']

/**
 * Bank debits, and the methods that renew through one. They cannot pay for a pending update, and
 * when a first debit bounces Stripe leaves the subscription active.
 */
export const BANK_DEBITS = [
  'acss_debit',
  'au_becs_debit',
  'bacs_debit',
  'bancontact',
  'ideal',
  'nz_bank_account',
  'sepa_debit',
  'sofort',
  'us_bank_account',
] as const
