/** All that one type of field means, as pieces of code. To add a type, add an entry. */
export interface FieldType {
  /** Prisma's type, then its attributes. */
  column: [type: string, ...attributes: string[]]
  input: string
  optionalInput?: string
  output: string
  /** What `input` and `optionalInput` take from the contracts' `validation/fields.ts`. */
  imports: string[]
  control: string
  controlProps?: string
  /** Follows the saved value, to give the form's. */
  initial: string
  /** Its entry in a `FactList`, given the expression for its value. */
  fact?: (value: string) => string
  /** For tests: two good values in rising order, a wrong one, and one as the web app holds it. */
  samples: Record<'first' | 'second' | 'wrong' | 'shown', string>
  /** For the browser test: what it does to the control, and what the page then says. */
  browser: Record<'first' | 'firstShown' | 'second' | 'secondShown', string>
}

const typed = (first: string, second: string, shown = [first, second]) => ({
  first: `fill('${first}')`,
  firstShown: `'${String(shown[0])}'`,
  second: `fill('${second}')`,
  secondShown: `'${String(shown[1])}'`,
})

const moment = {
  column: ['DateTime', '@db.Timestamptz(3)'],
  input: 'dayOrTime',
  output: 'timestamp',
  imports: ['dayOrTime'],
  initial: ".toISOString() ?? ''",
  samples: {
    first: "'2030-01-31T00:00:00.000Z'",
    second: "'2031-06-15T09:30:00.000Z'",
    wrong: "'2030-02-30'",
    shown: 'new Date()',
  },
} satisfies Partial<FieldType>

export const fieldTypes = {
  string: {
    column: ['String'],
    input: 'line(255)',
    optionalInput: 'clearable(line(255)).optional()',
    output: 'z.string()',
    imports: ['clearable', 'line'],
    control: 'UInput',
    initial: " ?? ''",
    samples: {
      first: "'First'",
      second: "'Second'",
      wrong: "'x'.repeat(256)",
      shown: "'<i>Plan</i>'",
    },
    browser: typed('First', 'Second'),
  },
  text: {
    column: ['String'],
    input: 'text(100_000).min(1)',
    optionalInput: 'text(100_000).nullish()',
    output: 'z.string()',
    imports: ['text'],
    control: 'UTextarea',
    controlProps: ':rows="6"',
    initial: " ?? ''",
    samples: {
      first: "' First\\r\\n\\ttext '",
      second: "'Second text'",
      wrong: "'\\0'",
      shown: "'Text'",
    },
    browser: typed('<b>First text</b>', 'Second text'),
  },
  int: {
    column: ['Int'],
    input: 'integer',
    output: 'z.int()',
    imports: ['integer'],
    control: 'IntegerInput',
    initial: ' ?? NaN',
    samples: { first: '0', second: '42', wrong: '2 ** 31', shown: '1' },
    browser: typed('1234', '-56', ['1,234', '-56']),
  },
  date: {
    ...moment,
    control: 'DayInput',
    browser: typed('2030-01-31', '2031-06-15', ['Jan 31, 2030', 'Jun 15, 2031']),
  },
  boolean: {
    column: ['Boolean', '@default(false)'],
    input: 'z.boolean().optional()',
    output: 'z.boolean()',
    imports: [],
    control: 'UCheckbox',
    initial: ' ?? false',
    samples: { first: 'true', second: 'false', wrong: "'maybe'", shown: 'true' },
    browser: { first: 'check()', firstShown: "'Yes'", second: 'uncheck()', secondShown: "'No'" },
  },
  datetime: {
    ...moment,
    control: 'DateTimeInput',
    fact: (value) => `value: ${value} && format.dateTime(${value})`,
    browser: typed('2030-01-31T09:30', '2031-06-15T18:45', [
      'Jan 31, 2030, 9:30',
      'Jun 15, 2031, 6:45',
    ]),
  },
  email: {
    column: ['String'],
    input: 'emailAddress',
    optionalInput: 'clearable(emailAddress).optional()',
    output: 'z.string()',
    imports: ['clearable', 'emailAddress'],
    control: 'EmailInput',
    initial: " ?? ''",
    fact: (value) => `value: ${value}, to: ${value} && \`mailto:\${${value}}\``,
    samples: {
      first: "'first@example.test'",
      second: "'second@example.test'",
      wrong: "'nobody'",
      shown: "'a@example.test'",
    },
    browser: typed('First@example.test', 'second@example.test', [
      'first@example.test',
      'second@example.test',
    ]),
  },
  url: {
    column: ['String'],
    input: 'webUrl',
    optionalInput: 'clearable(webUrl).optional()',
    output: 'z.string()',
    imports: ['clearable', 'webUrl'],
    control: 'UInput',
    controlProps: 'inputmode="url"',
    initial: " ?? ''",
    fact: (value) => `value: ${value}, to: ${value}`,
    samples: {
      first: "'https://example.test/first'",
      second: "'https://example.test/second'",
      wrong: "'javascript:alert(1)'",
      shown: "'https://example.test'",
    },
    browser: typed('first.example.test', 'https://second.example.test', [
      'https://first.example.test',
      'https://second.example.test',
    ]),
  },
} satisfies Record<string, FieldType>
