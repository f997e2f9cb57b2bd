import pluginVue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'
import { WEB } from './files.ts'
import { vueParser } from './vue-parser.ts'

export const vue = (root: string) =>
  defineConfig(
    {
      files: ['**/*.vue'],
      extends: [pluginVue.configs['flat/recommended-error']],
      languageOptions: { parser: vueParser(root), parserOptions: { parser: tseslint.parser } },
      rules: {
        // Prettier owns the layout.
        ...pluginVue.configs['no-layout-rules'].rules,
        'vue/block-lang': ['error', { script: { lang: 'ts' } }],
        // An optional prop's type already says that it may be undefined.
        'vue/require-default-prop': 'off',
        // It cannot see what the template reads.
        'no-useless-assignment': 'off',
        // It takes a type parameter from `<script generic>` for `unknown`.
        '@typescript-eslint/no-redundant-type-constituents': 'off',
      },
    },
    {
      // Nuxt names these after their route or role.
      files: [`${WEB}/{pages,layouts,features/*/*/pages}/**/*.vue`, `${WEB}/*.vue`],
      rules: { 'vue/multi-word-component-names': 'off' },
    },
  )
