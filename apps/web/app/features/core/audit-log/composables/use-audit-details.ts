import { camelCase, events, type AuditEntry, type EventDefinition } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { useRoleName } from '~/features/foundation/tenant'
import { detailLabels, unshownDetails, valueLabels } from '../audit-details'

type Details = AuditEntry['details']

const definitions: Record<string, EventDefinition | undefined> = events

/** Puts an entry's details into words. Entries outlive the code, so an unknown one still shows. */
export function useAuditDetails(money: (cents: number, currency: string) => string) {
  const i18n = useI18n()
  const { t, locale } = i18n
  const format = useFormat()
  const roleName = useRoleName()

  function label(name: string): string {
    const key = detailLabels[name] ?? `audit.details.${camelCase(name)}`
    return i18n.te(key)
      ? t(key)
      : name.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase())
  }

  function word(name: string, value: unknown, { currency }: Details): string {
    if (typeof value === 'boolean') return value ? t('common.yes') : t('common.no')
    if (typeof value === 'number') {
      const isAmount = name.endsWith('_cents') && typeof currency === 'string'
      return isAmount ? money(value, currency) : format.number(value)
    }
    return typeof value === 'string' ? wordText(name, value) : ''
  }

  function wordText(name: string, text: string): string {
    const key = valueLabels[name]?.(text)
    if (key && i18n.te(key)) return t(key)
    if (name === 'role') return roleName(text)
    if (name.endsWith('_at') && Date.parse(text)) return format.dateTime(new Date(text))
    if (name === 'country' && /^[A-Z]{2}$/.test(text)) {
      return new Intl.DisplayNames(locale.value, { type: 'region' }).of(text) ?? text
    }
    const [, currency, cents] = /^([A-Z]{3}) (\d+)$/.exec(text) ?? []
    return name === 'price_cents' && currency ? money(Number(cents), currency) : text
  }

  /** A feature at /support-tickets words its fields under `supportTickets.fields`. */
  function fieldLabel(field: string, action: string): string {
    const feature = definitions[action]?.page?.slice(1).replaceAll('-', '_') ?? ''
    const key = [camelCase(feature), 'fields', camelCase(field)].join('.')
    return i18n.te(key) ? t(key) : label(field)
  }

  return (details: Details, action = '') =>
    Object.entries(details)
      .filter(([name]) => !unshownDetails.includes(name))
      .map(([name, value]) => {
        const words = [value]
          .flat()
          .map((one) =>
            name === 'changed' ? fieldLabel(String(one), action) : word(name, one, details),
          )
        return { name, label: label(name), value: words.join(', ') || '–' }
      })
}
