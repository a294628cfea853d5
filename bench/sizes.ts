import { importsOf, LOGIN_FORM, sizeOf } from '../scripts/size'

const styles = (path: (name: string) => string, names: string): string =>
  names
    .split(' ')
    .map((name) => `import '${path(name)}'`)
    .join('\n')

/** Each library's form, item, input and button, imported on demand as its docs say. */
const LOGIN_FORMS = {
  Mortise: LOGIN_FORM,
  'Element Plus': `export { ElForm, ElFormItem, ElInput, ElButton } from 'element-plus'
    ${styles((name) => `element-plus/es/components/${name}/style/css`, 'form form-item input button')}`,
  'Naive UI': `export { NForm, NFormItem, NInput, NButton } from 'naive-ui'`,
  Vant: `export { Form, Field, Button } from 'vant'
    ${styles((name) => `vant/es/${name}/style/index.mjs`, 'form field button')}`,
  'vee-validate': `export { Form, Field, ErrorMessage } from 'vee-validate'`,
  'TanStack Form': `export { useForm } from '@tanstack/vue-form'`,
}

const DATE_PICKERS = {
  Mortise: `export { MtDatePicker } from '@mortise/date-picker'; import '@mortise/date-picker/style'`,
  'Element Plus': `export { ElDatePicker } from 'element-plus'
    import 'element-plus/es/components/date-picker/style/css'`,
  'Naive UI': `export { NDatePicker } from 'naive-ui'`,
}

const CONTROLS = importsOf('input', 'button')
const ENGINE = `export { useForm } from '@mortise/form'`

/** What Mortise's login form is made of. */
const PARTS = {
  '`MtInput` and `MtButton`, with their styles and the tokens': CONTROLS,
  '`useForm`, with the validator and its English messages': ENGINE,
  'Of that, async-validator': `export { default } from 'async-validator'`,
}

/** Kilobytes, by name. */
export type Sizes = Record<string, number>

async function measure(sources: Record<string, string>): Promise<Sizes> {
  const sizes = Object.entries(sources).map(async ([name, source]) => [
    name,
    (await sizeOf(source, 'bench')) / 1000,
  ])
  return Object.fromEntries(await Promise.all(sizes))
}

export async function measureSizes(): Promise<Record<'sizes' | 'parts' | 'datePickers', Sizes>> {
  const [sizes, parts] = [await measure(LOGIN_FORMS), await measure(PARTS)]
  const datePickers: Sizes = {}
  for (const [name, source] of Object.entries(DATE_PICKERS)) {
    const both = `${LOGIN_FORMS[name as keyof typeof DATE_PICKERS]}\n${source}`
    datePickers[name] = (await sizeOf(both, 'bench')) / 1000 - sizes[name]
  }
  return { sizes, parts, datePickers }
}
