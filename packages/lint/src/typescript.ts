import js from '@eslint/js'
import { type Config, defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'
import { API, source, tests } from './files.ts'

export function typescript(root: string): Config[] {
  return defineConfig(
    js.configs.recommended,
    tseslint.configs.strict,
    {
      files: source,
      ignores: tests,
      extends: [tseslint.configs.strictTypeCheckedOnly],
      languageOptions: {
        parserOptions: {
          projectService: true,
          extraFileExtensions: ['.vue'],
        },
      },
      rules: {
        // Under emitDecoratorMetadata it leaves what Nest injects alone.
        '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
        '@typescript-eslint/no-confusing-void-expression': [
          'error',
          { ignoreArrowShorthand: true },
        ],
        // A generic's default of "no keys" is meant.
        '@typescript-eslint/no-generated-empty-object-type': 'off',
        // The slowest rule by far, and Nest declares as classes options that it expects as literals.
        '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
        // Slow too, and the code has unions of strings where others have enums.
        '@typescript-eslint/no-unsafe-enum-assignment': 'off',
        '@typescript-eslint/restrict-template-expressions': [
          'error',
          { allowAny: false, allowBoolean: false, allowNullish: false, allowRegExp: false },
        ],
      },
    },
    {
      languageOptions: { parserOptions: { tsconfigRootDir: root } },
      rules: {
        eqeqeq: ['error', 'smart'],
        // Prettier writes such line breaks itself.
        'no-unexpected-multiline': 'off',
        // The type checker knows each runtime's globals, and Nuxt's; this rule does not.
        'no-undef': 'off',
        '@typescript-eslint/no-unused-vars': [
          'error',
          { argsIgnorePattern: '^_', ignoreRestSiblings: true },
        ],
      },
    },
    {
      files: [`${API}/**/*.ts`, 'apps/api/test/**/*.ts'],
      // As in the tsconfig, which is read only along with the types.
      languageOptions: {
        parserOptions: { emitDecoratorMetadata: true, experimentalDecorators: true },
      },
      rules: {
        // A Nest module is an empty class under a decorator.
        '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      },
    },
  )
}
