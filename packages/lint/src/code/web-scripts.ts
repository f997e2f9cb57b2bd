import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseSync } from 'oxc-parser'
import { tests, WEB } from '../files.ts'

const SCRIPT = /(?<=^<script\b(?:"[^"]*"|[^">])*>)[\s\S]*?(?=<\/script>)/gm

/**
 * oxlint has no types for a .vue file. So the web app is copied into `folder`, each component as a
 * .ts file that has its scripts at the same lines and columns. Gives the copy of each file.
 */
export function copyWebScripts(root: string, folder: string): Map<string, string> {
  const copies = new Map<string, string>()
  for (const path of globSync('**/*.{ts,vue}', { cwd: join(root, WEB), exclude: tests })) {
    const file = join(root, WEB, path)
    const isComponent = path.endsWith('.vue')
    const copy = join(folder, 'app', isComponent ? `${path}.ts` : path)
    const text = readFileSync(file, 'utf8')
    mkdirSync(dirname(copy), { recursive: true })
    writeFileSync(copy, isComponent ? scriptsOf(text) : text)
    copies.set(file, copy)
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfigFor(root, folder)))
  return copies
}

export function scriptsOf(component: string): string {
  let scripts = ''
  for (const { 0: script, index } of component.matchAll(SCRIPT)) {
    scripts += component.slice(scripts.length, index).replace(/[^\r\n]/g, ' ') + script
  }
  return `${scripts}\n${typeParametersOf(component)}`
}

/** Each one of `<script generic="…">` stands for its constraint, as it does in ESLint. */
function typeParametersOf(component: string): string {
  const code = `type Generic<${/^<script\b[^>]*?\sgeneric="([^"]+)"/m.exec(component)?.[1] ?? ''}> = 0`
  const [alias] = parseSync('generic.ts', code).program.body
  const parameters = alias?.type === 'TSTypeAliasDeclaration' ? alias.typeParameters?.params : []
  return (parameters ?? [])
    .map(
      ({ name, constraint }) =>
        `type ${name.name} = ${constraint ? code.slice(constraint.start, constraint.end) : 'unknown'}`,
    )
    .join('\n')
}

/** Nuxt's own, with the app's aliases leading to the copy. */
function tsconfigFor(root: string, folder: string) {
  const nuxt = join(root, 'apps/web/.nuxt')
  const base = join(nuxt, 'tsconfig.app.json')
  if (!existsSync(base)) throw new Error('Nuxt’s types are missing: run pnpm turbo run codegen.')

  const { compilerOptions } = JSON.parse(readFileSync(base, 'utf8')) as {
    compilerOptions: { paths: Record<string, string[]> }
  }
  const moved = (path: string) =>
    resolve(nuxt, path).replace(join(root, WEB), () => join(folder, 'app'))
  const paths = Object.entries(compilerOptions.paths).map(
    ([alias, to]) => [alias, to.map(moved)] as const,
  )
  return {
    extends: base,
    compilerOptions: {
      paths: Object.fromEntries(paths),
      rootDirs: [folder, join(root, 'apps/web')],
    },
    include: [join(nuxt, 'nuxt.d.ts'), 'app', '../../shared/**/*.d.ts', '../../*.d.ts'],
    exclude: [],
  }
}
