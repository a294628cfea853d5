import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, includeIgnoreFile } from 'eslint/config'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-eslint'
import noImportCircle from './scripts/eslint-no-import-circle.js'

/** What `vue` exports and its API reference leaves out. */
const VUE_INTERNALS =
  `callWithAsyncErrorHandling callWithErrorHandling createBlock createVNode effect
  ErrorCodes getCurrentInstance handleError openBlock queuePostFlushCb ReactiveEffect render renderSlot
  setBlockTracking ssrContextKey ComponentInternalInstance`.split(/\s+/)
const message = 'This is no documented API of Vue. Put it into utils/src/vue-internals.ts.'

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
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
    plugins: { mortise: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'mortise/no-import-circle': 'error',
    },
  },
  {
    files: ['packages/*/src/**'],
    ignores: ['packages/utils/src/vue-internals.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { paths: [{ name: 'vue', importNames: VUE_INTERNALS, message }] },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'Identifier[name=/^(patchFlag|shapeFlag|dynamicChildren|__v_.*)$/]', message },
        { selector: 'MemberExpression[property.name=/^(vnode|subTree|appContext|[$])$/]', message },
      ],
    },
  },
  { files: ['**/tests/**'], rules: { 'vue/one-component-per-file': 'off' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
