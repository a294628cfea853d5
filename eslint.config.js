import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import ts from 'typescript-eslint'

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', 'storybook-static', 'test-results', '.yarn', '.nx']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  // Prettier owns the layout.
  vue.configs['no-layout-rules'],
  {
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      // TypeScript finds undefined names, and knows each environment's globals.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // A file is named for its part (Input.vue); the component's name adds the prefix.
      'vue/multi-word-component-names': 'off',
      // An absent prop often means "inherit".
      'vue/require-default-prop': 'off',
      'vue/no-v-html': 'error',
    },
  },
  {
    files: ['packages/*/src/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['**/tests/**'], rules: { 'vue/one-component-per-file': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
