import { importsOf, LOGIN_FORM, sizeOf } from '../scripts/size'

const styles = (path: (name: string) => string, names: string): string =>
  names
    .split(' ')
    .map((name) => `import '${path(name)}'`)
    .join('\n')

/** Each library's form, item, input and button, imported on demand as its docs say. */
export const LOGIN_FORMS = {
  Mortise: LOGIN_FORM,
  'Element Plus': `export { ElForm, ElFormItem, ElInput, ElButton } from 'element-plus'
    ${styles((name) => `element-plus/es/components/${name}/style/css`, 'form form-item input button')}`,
  'Naive UI': `export { NForm, NFormItem, NInput, NButton } from 'naive-ui'`,
  Vant: `export { Form, Field, Button } from 'vant'
    ${styles((name) => `vant/es/${name}/style/index.mjs`, 'form field button')}`,
  'vee-validate': `export { Form, Field, ErrorMessage } from 'vee-validate'`,
  'TanStack Form': `export { useForm } from '@tanstack/vue-form'`,
}

export const DATE_PICKERS = {
  Mortise: `export { MtDatePicker } from '@mortise/date-picker'; import '@mortise/date-picker/style'`,
  'Element Plus': `export { ElDatePicker } from 'element-plus'
    import 'element-plus/es/components/date-picker/style/css'`,
  'Naive UI': `export { NDatePicker } from 'naive-ui'`,
}

const LIST_PAGE =
  'form form-item input button select date-picker table pagination dialog tag message'

export const LIST_PAGES = {
  Mortise: `${importsOf(...LIST_PAGE.split(' '))}
    export { MtTableColumn } from '@mortise/table'; export { MtOption } from '@mortise/select'`,
  'Element Plus': `export { ElForm, ElFormItem, ElInput, ElButton, ElSelect, ElOption, ElDatePicker, ElTable,
    ElTableColumn, ElPagination, ElDialog, ElTag, ElMessage } from 'element-plus'
    ${styles((name) => `element-plus/es/components/${name}/style/css`, LIST_PAGE)}`,
  'Naive UI': `export { NForm, NFormItem, NInput, NButton, NSelect, NDatePicker, NDataTable, NPagination,
    NModal, NTag, NMessageProvider, useMessage } from 'naive-ui'`,
}

const CONTROLS = importsOf('input', 'button')
const ENGINE = `export { useForm } from '@mortise/form'`

/** What Mortise's login form is made of. */
export const PARTS = {
  '`MtInput` and `MtButton`, with their styles and the tokens': CONTROLS,
  '`useForm`, with the validator and its English messages': ENGINE,
  'Of that, async-validator': `export { default } from 'async-validator'`,
}

/** Kilobytes, by name. */
export type Sizes = Record<string, number>

export async function measureSizes(sources: Record<string, string>): Promise<Sizes> {
  const sizes = Object.entries(sources).map(async ([name, source]) => [
    name,
    (await sizeOf(source, 'bench')) / 1000,
  ])
  return Object.fromEntries(await Promise.all(sizes))
}
