const EU = 'AT|BE|BG|CY|CZ|DE|DK|EE|EL|ES|FI|FR|HR|HU|IE|IT|LT|LU|LV|MT|NL|PL|PT|RO|SE|SI|SK|XI'

/** By Stripe's names. A `country` is for numbers that do not say where they are from. */
const kinds = [
  { type: 'eu_vat', shape: new RegExp(`^(${EU})(?=.*\\d)[A-Z\\d+*]{2,12}$`) },
  { type: 'gb_vat', shape: /^GB\d{9}(\d{3})?$/ },
  { type: 'ch_vat', shape: /^CHE-?\d{9}(MWST|TVA|IVA)$/ },
  { type: 'no_vat', shape: /^\d{9}MVA$/ },
  { type: 'au_abn', shape: /^\d{11}$/, country: 'AU' },
  { type: 'ca_bn', shape: /^\d{9}$/, country: 'CA' },
  { type: 'ca_gst_hst', shape: /^\d{9}RT\d{4}$/, country: 'CA' },
  { type: 'in_gst', shape: /^\d{2}[A-Z\d]{13}$/, country: 'IN' },
  { type: 'jp_trn', shape: /^T\d{13}$/, country: 'JP' },
  { type: 'nz_gst', shape: /^\d{8,9}$/, country: 'NZ' },
  { type: 'us_ein', shape: /^\d{2}-\d{7}$/, country: 'US' },
] as const

export type TaxIdType = (typeof kinds)[number]['type']

/** Which kind of tax ID a VAT number is. One of no known kind is printed on invoices, and changes no tax. */
export function taxIdTypeOf(vatNumber: string, country: string | null): TaxIdType | undefined {
  return kinds.find(
    (kind) => kind.shape.test(vatNumber) && (!('country' in kind) || kind.country === country),
  )?.type
}
