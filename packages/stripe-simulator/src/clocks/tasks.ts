import type { Account } from '../billing/account.ts'
import { endOnSchedule } from '../billing/cancel.ts'
import { collectInvoice, voidInvoice } from '../billing/collect.ts'
import { ledgerOf } from '../billing/ledger.ts'
import { renew, upcomingInvoice } from '../billing/renew.ts'
import { finaliseDraft } from '../invoices/grace.ts'
import { invoiceTable, present } from '../invoices/invoice.ts'
import {
  hasEnded,
  PAYMENT_WINDOW,
  periodOf,
  type Subscription,
  subscriptionTable,
} from '../resources/subscription.ts'
import { DAY } from '../time.ts'

interface Task {
  at: number
  run: (account: Account) => void
}

const NOTICE = 3 * DAY

/** Runs each task at its own moment, so one long advance equals many short ones. */
export function runUntil(account: Account, until: number): void {
  for (let task = nextTask(account); task && task.at <= until; task = nextTask(account)) {
    task.run({ ...account, now: task.at })
  }
}

/** Of the tasks that share a second, the first one listed comes first. */
export function nextTask(account: Account): Task | undefined {
  const running = account.store
    .under(subscriptionTable, account.customer.id)
    .filter((subscription) => !hasEnded(subscription))
  return [...invoiceTasks(account), ...running.flatMap((row) => [...tasksOf(account, row)])]
    .sort((a, b) => a.at - b.at)
    .at(0)
}

function* invoiceTasks({ store, customer }: Account): Generator<Task> {
  for (const invoice of store.under(invoiceTable, customer.id)) {
    if (invoice.automatically_finalizes_at) {
      yield {
        at: invoice.automatically_finalizes_at,
        run: (then) => {
          finaliseDraft(then, invoice)
        },
      }
    }
    if (invoice.next_payment_attempt === null) continue
    yield {
      at: invoice.next_payment_attempt,
      run: (then) => {
        collectInvoice(then, invoice)
      },
    }
  }
}

function* tasksOf({ store, outbox }: Account, subscription: Subscription): Generator<Task> {
  const { status, latest_invoice, pending_update, cancel_at } = subscription
  const ledger = ledgerOf(store, subscription)
  const { start, end } = periodOf(subscription)
  const noticeAt = Math.max(start, end - NOTICE)

  if (latest_invoice && (pending_update || status === 'incomplete')) {
    yield {
      at: pending_update?.expires_at ?? subscription.created + PAYMENT_WINDOW,
      run: (then) => {
        voidInvoice(then, store.get(invoiceTable, latest_invoice))
      },
    }
  }
  if (status === 'incomplete') return

  if (ledger.noticeGivenFor !== end) {
    yield {
      at: noticeAt,
      run: (then) => {
        ledger.noticeGivenFor = end
        if (status === 'trialing') outbox.emit('customer.subscription.trial_will_end', subscription)
        if (cancel_at !== null && cancel_at <= end) return
        const upcoming = present(then, upcomingInvoice(then, subscription))
        outbox.emit('invoice.upcoming', { ...upcoming, id: undefined })
      },
    }
  }
  if (cancel_at !== null)
    yield {
      at: cancel_at,
      run: (then) => {
        endOnSchedule(then, subscription)
      },
    }
  yield {
    at: end,
    run: (then) => {
      renew(then, subscription)
    },
  }
}
