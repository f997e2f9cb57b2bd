import { useContentLanguages } from '~/common/composables/use-content-languages'

interface Translated<Field extends string> {
  translations: Record<string, Record<Field, string | null>>
}

/** For a form: a translated field's text in every language, blank where it has none. @public */
export function useTextsOf() {
  const { languages } = useContentLanguages()

  return <Field extends string>(row: Translated<NoInfer<Field>> | undefined, field: Field) =>
    Object.fromEntries(languages.map(({ code }) => [code, row?.translations[code]?.[field] ?? '']))
}
