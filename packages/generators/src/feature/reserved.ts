const list = (words: string) => words.trim().split(/\s+/)

export const languageWords = list(`
  arguments async await break case catch class const constructor continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected prototype public return static super switch this
  throw true try typeof undefined using var void while with yield
`)

/** Prisma's own types, and what the templates import beside a feature's. */
export const takenTypes = list(`
  BigInt Boolean Bytes DateTime Decimal Float Int Json Prisma PrismaClient String
  Array Confirm Database Date Error Fact Form I18n Injectable Member Object Paged Promise Route Row Selection
  Transaction Z
`)

/** The templates' own variables, and the props that Vue keeps for itself. */
export const takenVariables = list(`
  actor all batch before chain column context detail direction field filter find option row
  selection shared tx upload where window
  api can computed data emit error facts form format id inline is key list meta notify open page
  pending query ref refresh remove routes saved search slot style t watch
`)

/** Every table has the first five, and PostgreSQL or JavaScript the others. */
export const takenFields = list(`
  id tenant tenantId createdAt updatedAt
  cmax cmin ctid tableoid xmax xmin constructor prototype hasOwnProperty isPrototypeOf
  propertyIsEnumerable toLocaleString toString valueOf
`)
