import { globSync, readFileSync } from 'node:fs'
import { defineConfig } from 'rolldown'

export default defineConfig({
  input: 'src/main.ts',
  platform: 'node',
  // Workspace packages are TypeScript source, so they go into the bundle. Other packages stay out.
  external: /^(?!@repo\/|@oxc-project\/)[@a-z][\w.-]+(\/|$)/,
  plugins: [
    {
      name: 'feature-messages',
      generateBundle() {
        for (const file of globSync('{modules,product}/*/messages/*.json', { cwd: 'src' })) {
          this.emitFile({
            type: 'asset',
            fileName: file.replaceAll('\\', '/'),
            source: readFileSync(`src/${file}`),
          })
        }
      },
    },
  ],
  output: { dir: 'dist', cleanDir: true, sourcemap: true, keepNames: true },
})
