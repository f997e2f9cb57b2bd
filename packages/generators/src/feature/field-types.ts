import type { Field, PlainType } from './fields.ts'
import { column, control, nullable, type Owner, type Pieces } from './pieces.ts'
import { capitalise } from './words.ts'

/** A type that is one column, and travels as it is stored. To add one, add an entry here and its name in fields.ts. */
interface Plain {
  column: string
  input: string
  /** For a text that a blank one empties. */
  isClearable?: true
  output: string
  control: string
  props?: string
  /** Follows the saved value, to give the form's. */
  initial: string
  samples: string
  /** `LABEL` stands for the field's. */
  demo: string
}

const line = {
  column: 'String',
  isClearable: true,
  output: 'z.string()',
  control: 'UInput',
  initial: " ?? ''",
} as const

const moment = {
  column: 'DateTime @db.Timestamptz(3)',
  input: 'dayOrTime',
  output: 'timestamp',
  initial: '.toISOString() ?? null',
  samples: "'2030-01-31T00:00:00.000Z', '2031-06-15T09:30:00.000Z', '2030-02-30'",
}

const plainTypes: Record<PlainType, Plain> = {
  string: {
    ...line,
    input: 'line(255)',
    samples: "'First', 'Second', 'x'.repeat(256)",
    demo: '`LABEL ${n}`',
  },
  email: {
    ...line,
    input: 'emailAddress',
    control: 'EmailInput',
    samples: "'first@example.test', 'second@example.test', 'nobody'",
    demo: '`contact${n}@example.test`',
  },
  url: {
    ...line,
    input: 'webUrl',
    props: 'inputmode="url" size="lg"',
    samples: "'https://first.test', 'https://second.test', 'javascript:alert(1)'",
    demo: '`https://example.test/${n}`',
  },
  text: {
    column: 'String',
    input: 'text(100_000)',
    output: 'z.string()',
    control: 'UTextarea',
    props: ':rows="6" size="lg"',
    initial: " ?? ''",
    samples: "' First\\r\\n\\ttext ', 'Second text', '\\0'",
    demo: '`Demo text number ${n}.`',
  },
  int: {
    column: 'Int',
    input: 'integer',
    output: 'z.int()',
    control: 'IntegerInput',
    initial: ' ?? null',
    samples: '-1, 1042, 2 ** 31',
    demo: 'n * 10',
  },
  boolean: {
    column: 'Boolean @default(false)',
    input: 'z.boolean().optional()',
    output: 'z.boolean()',
    control: 'UCheckbox',
    initial: ' ?? false',
    samples: "true, false, 'maybe'",
    demo: 'n % 2 === 0',
  },
  date: { ...moment, control: 'DayInput', demo: '`2030-01-0${n}T00:00:00Z`' },
  datetime: { ...moment, control: 'DateTimeInput', demo: '`2030-01-0${n}T09:30:00Z`' },
}

export function plainPieces(field: Field, type: PlainType, owner: Owner): Pieces {
  const { name, wireName, isOptional } = field
  const kind = plainTypes[type]
  const required = type === 'text' ? 'requiredText(100_000)' : kind.input
  const optional = kind.isClearable
    ? `clearable(${kind.input}).optional()`
    : `${kind.input}.nullish()`
  return {
    columns: [column(name, wireName, kind.column, isOptional)],
    input: isOptional ? optional : required,
    outputs: [`${name}: ${nullable(kind.output, isOptional)}`],
    control: control(kind.control, field, kind.props),
    initial: `row?.${name}${isOptional && kind.initial.startsWith('.') ? '?' : ''}${kind.initial}`,
    shown: `type: '${type}'`,
    sheet: kind.isClearable ? "'string'" : `'${type}'`,
    samples: kind.samples,
    demo: kind.demo.replace('LABEL', labelInDemo(field, owner)),
  }
}

export const schemaOfEnum = ({ name }: Field, { one }: Owner) => one + capitalise(name)

/** Stored as text: under row-level security, PostgreSQL uses no index to compare one of its own enums. */
export function enumPieces(field: Field, owner: Owner): Pieces {
  const { name, wireName, options } = field
  const schema = schemaOfEnum(field, owner)
  const [first, second] = options.map(({ value }) => value)
  const labelled = `${schema}.options.map((value) => ({ value, label: t(\`${owner.key}.options.${name}.\${value}\`) }))`
  return {
    columns: [column(name, wireName, `String @default("${String(first)}")`, false)],
    input: `${schema}.optional()`,
    outputs: [`${name}: ${schema}`],
    read: `${schema}.parse(row.${name})`,
    control: control('FormSelect', field, `:options="${labelled}"`),
    initial: `row?.${name} ?? '${String(first)}'`,
    shown: `type: 'enum', options: ${labelled}`,
    sheet: "'enum'",
    samples: `'${String(first)}', '${String(second)}', '?'`,
    demo: `${schema}.options[n % ${options.length}]`,
  }
}

export function moneyPieces(field: Field): Pieces {
  const { name, wireName, isOptional } = field
  return {
    columns: [
      column(name, `${wireName}_cents`, 'BigInt', isOptional),
      column(`${name}Currency`, `${wireName}_currency`, 'String', isOptional),
    ],
    input: isOptional ? 'money.nullish()' : 'money',
    outputs: [`${name}: ${nullable('money', isOptional)}`],
    read: `asMoney(row.${name}, row.${name}Currency)`,
    control: control('MoneyInput', field, ''),
    initial: `row?.${name} ?? null`,
    shown: "type: 'money'",
    sheet: "'money'",
    samples:
      "{ amount_cents: 1234, currency: 'KWD' }, { amount_cents: 5e9, currency: 'EUR' }, 12.5",
    demo: "{ amountCents: n * 4950, currency: 'EUR' }",
  }
}

/** One line if it names the row, and otherwise any number of them. */
export function translatedPieces(field: Field, owner: Owner): Pieces {
  const { name, isOptional } = field
  const isLine = field === owner.heading
  return {
    columns: [],
    input: `perLocale(${isLine ? 'line(255)' : 'text(100_000)'})${isOptional ? '.nullish()' : ''}`,
    outputs: [`${name}: ${nullable('z.string()', isOptional)}`],
    read: `readTranslated(row.translations, '${name}', chain)${isOptional ? '' : " ?? ''"}`,
    initial: `textsOf(row, '${name}')`,
    shown: `type: '${isLine ? 'string' : 'text'}'`,
    sheet: "'translated'",
    samples: "{ en: 'First', fr: 'Premier' }, { en: 'Second' }, 'Text'",
    demo: `{ en: \`${labelInDemo(field, owner)} \${n}\` }`,
  }
}

const labelInDemo = (field: Field, { heading, Word }: Owner) =>
  field === heading ? Word : field.label
