import type { Account } from '../billing/account.ts'
import { taxIdsOf } from '../billing/tax-ids.ts'
import { walletOf } from '../billing/wallet.ts'
import { DEFAULT_COUNTRY } from '../countries.ts'
import { cardField, cardList } from '../pages/cards.ts'
import { countryField, input, submit } from '../pages/fields.ts'
import { type Html, html } from '../pages/html.ts'
import { invoiceList } from '../pages/invoices.ts'
import type { Language } from '../pages/language.ts'
import type { Page } from '../pages/layout.ts'
import type { Mistake } from '../pages/mistake.ts'
import { confirmation } from '../pages/notice.ts'
import { subscriptionSummary } from '../pages/subscriptions.ts'
import { isRunning, subscriptionTable } from '../resources/subscription.ts'
import type { PortalSession } from './sessions.ts'

export function portalView(
  account: Account,
  { return_url }: PortalSession,
  language: Language,
  { done, mistake }: { done?: string; mistake?: Mistake },
): Page {
  const { portal } = language.text
  return {
    title: portal.title,
    body: html`<div class="stack">
      <div class="row heading">
        <h1>${portal.title}</h1>
        ${return_url && html`<a href="${return_url}">${portal.back}</a>`}
      </div>
      ${confirmation(portal.done, done)}
      <div class="columns">
        <div class="stack">
          ${subscriptions(account, language)} ${card(account, language, mistake)}
        </div>
        <div class="stack">
          ${details(account, language, mistake)} ${invoiceList(account, language)}
        </div>
      </div>
    </div>`,
  }
}

function subscriptions({ store, customer }: Account, language: Language): Html {
  const { text } = language
  const rows = store
    .under(subscriptionTable, customer.id)
    .filter(isRunning)
    .map(
      (subscription) =>
        html`<form method="post">
          ${subscriptionSummary(store, subscription, language)}
          <input type="hidden" name="subscription" value="${subscription.id}" />
          ${subscription.cancel_at ? submit('resume', text.portal.resume) : submit('cancel', text.portal.cancel, 'quiet')}
        </form>`,
    )
  return html`<section class="panel">
    <h2>${text.subscription}</h2>
    ${rows.length > 0 ? rows : html`<p class="muted">${text.noSubscription}</p>`}
  </section>`
}

function card(account: Account, language: Language, mistake?: Mistake): Html {
  const { portal } = language.text
  const saved = walletOf(account).card
  return html`<section class="panel">
    <div class="row">
      <h2>${portal.card}</h2>
      <p class="muted">${saved ? `•••• ${saved.slice(-4)}` : portal.noCard}</p>
    </div>
    <form method="post">${cardField(language, mistake)} ${submit('card', portal.saveCard)}</form>
    ${cardList(language)}
  </section>`
}

function details(account: Account, language: Language, mistake?: Mistake): Html {
  const { portal, vatNumber } = language.text
  const { name, email, address } = account.customer
  const field = (name: string, label: string, value?: string | null) =>
    input({ name, label, value }, mistake)
  return html`<section class="panel">
    <h2>${portal.details}</h2>
    <form method="post">
      ${field('name', portal.name, name)} ${field('email', portal.email, email)}
      ${field('line1', portal.line1, address?.line1)}
      <div class="inline">
        ${field('postal_code', portal.postalCode, address?.postal_code)}
        ${field('city', portal.city, address?.city)}
      </div>
      ${countryField(address?.country ?? DEFAULT_COUNTRY, language, mistake)}
      ${field('vat_number', vatNumber, taxIdsOf(account)[0]?.value)}
      ${submit('details', portal.saveDetails, 'quiet')}
    </form>
  </section>`
}
