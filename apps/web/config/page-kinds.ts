import * as z from 'zod'
import { findInFeatures, readJson, WEB } from './features'

const paths = z.array(z.string().startsWith('/')).default([])

/** A feature's page-rules.json. Its paths leave out the language. */
const pageKinds = z.strictObject({ public: paths, secret: paths })

/** The pages that the features declare to be of this kind. */
export function featurePages(kind: 'public' | 'secret', root = WEB): string[] {
  return findInFeatures('page-rules.json', undefined, root).flatMap((file) => {
    const { data, error } = pageKinds.safeParse(readJson(file))
    if (data) return data[kind]
    throw new Error(
      `${file} must look like { "public": ["/about"], "secret": ["/unsubscribe"] }.\n${z.prettifyError(error)}`,
    )
  })
}
