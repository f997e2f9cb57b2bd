import type { Account } from '../billing/account.ts'
import { invoiceTable } from '../invoices/invoice.ts'
import { formatDate } from './format.ts'
import { type Html, html } from './html.ts'
import type { Language } from './language.ts'
import { listPanel } from './list-panel.ts'
import { formatMoney } from './money.ts'
import { statusBadge } from './subscriptions.ts'

export function invoiceList({ store, customer }: Account, language: Language): Html {
  const { code, text } = language
  const rows = store
    .under(invoiceTable, customer.id)
    .filter(({ status }) => status !== 'draft')
    .toReversed()
    .map(
      ({ id, number, created, total, currency, status }) =>
        html`<li class="row">
          <div>
            <a href="/invoice/${id}?lang=${code}">${number}</a>
            <p class="muted">${formatDate(created, code)}</p>
          </div>
          <div class="amount">
            <p>${formatMoney(total, currency, code)}</p>
            ${statusBadge(status, language)}
          </div>
        </li>`,
    )
  return listPanel(text.invoices, rows, text.noInvoices)
}
