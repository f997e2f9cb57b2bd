import { isUtf8 } from 'node:buffer'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { format, getFileInfo, resolveConfig } from 'prettier'

const CODE = /\.([cm]?[jt]s|vue)$/

/** Formats the files, and gives what is still wrong with them. */
export async function tidy(root: string, files: readonly string[]): Promise<string[]> {
  const problems: string[] = []
  const code: string[] = []
  const ignorePath = ['.gitignore', '.prettierignore'].map((name) => join(root, name))

  for (const file of files) {
    const { ignored, inferredParser } = await getFileInfo(file, { ignorePath })
    if (ignored || !inferredParser) continue
    try {
      await formatFile(file)
      if (CODE.test(file)) code.push(file)
    } catch (error) {
      problems.push(`${relative(root, file)}: ${(error as Error).message}`)
    }
  }
  return code.length > 0 ? [...problems, ...(await lint(root, code))] : problems
}

async function formatFile(filepath: string): Promise<void> {
  const bytes = readFileSync(filepath)
  // Prettier would write any other encoding back damaged.
  if (!isUtf8(bytes) || bytes.includes(0)) throw new Error('Save it as UTF-8.')
  const text = bytes.toString()
  const options = await resolveConfig(filepath, { editorconfig: true })
  const formatted = await format(text, { ...options, filepath })
  if (formatted !== text) writeFileSync(filepath, formatted)
}

/** Fixes nothing: halfway through a change, a fix such as `let` to `const` undoes what is meant. */
async function lint(root: string, files: string[]): Promise<string[]> {
  const { lintCode } = await import('@repo/lint/code')
  const results = await lintCode(root, files)
  return results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, message, ruleId }) =>
        `${relative(root, filePath)}:${line}: ${message} (${ruleId ?? 'syntax'})`,
    ),
  )
}
