import type { FormConfig } from '@mortise/schema-form'
import { entriesOf } from '../tree'
import { HELPERS } from './scope'
import { block, Code, element, escaped } from './syntax'
import { Writer } from './writer'

interface Texts {
  submit: string
  add: string
  remove: string
}

const NO_MARKUP = ['json', 'map', 'choice', 'ref']

/** What a JSON Schema's form does for missing values and alternatives has no plain counterpart. */
export const hasMarkup = (config: FormConfig, controls: object = {}): boolean =>
  !config.sparse &&
  entriesOf(config).every(
    ({ item }) => !NO_MARKUP.includes(item.type) || Object.hasOwn(controls, item.type),
  )

/** A component of `MtForm` and its items, with no definition in it. */
export function toMarkup(config: FormConfig, controls: object = {}, texts: Texts): string {
  const writer = new Writer((type) => Object.hasOwn(controls, type), texts)
  const values = {}
  const fields = writer.items(config.formItemList, { path: [], values, within: [] })
  const {
    inline,
    labelPosition,
    labelWidth,
    labelSuffix,
    size,
    statusIcon,
    hideRequiredAsterisk,
    validateOn,
  } = config
  const settings = Object.entries({
    inline,
    labelPosition,
    labelWidth,
    labelSuffix,
    size,
    statusIcon,
    hideRequiredAsterisk,
    validateOn,
  }).filter(([, value]) => value)
  const hasOwnSubmit = config.formItemList.some(({ type, panes }) => type === 'steps' && panes)
  const submit = hasOwnSubmit
    ? []
    : element('MtButton', { type: 'primary', nativeType: 'submit' }, [escaped(texts.submit)])
  const markup = element(
    'MtForm',
    {
      model: new Code('model'),
      ...Object.fromEntries(settings),
      '@submit': new Code('onSubmit?.($event)'),
    },
    [...fields, ...submit],
  )
    .map((line) => `  ${line}`)
    .join('\n')

  const model = `const model = reactive(${block(values)})`
  const tags = [...new Set(markup.match(/(?<=<)Mt\w+/g))].sort()
  const imported = [
    ...tags,
    ...(/ as UploadUserFile/.test([model, writer.declarations].join())
      ? ['type UploadUserFile']
      : []),
  ]
  const helpers = markup.includes('isEmpty(')
    ? [HELPERS.isBlank, HELPERS.isEmpty]
    : markup.includes('isBlank(')
      ? [HELPERS.isBlank]
      : []
  const props = [...writer.props, ['onSubmit?', '(values: typeof model) => unknown']].map(
    ([name, type]) => `  ${name}: ${type}`,
  )
  const script = [
    [
      `import ${block(imported.map((name) => new Code(name)))
        .replace(/^\[/, '{ ')
        .replace(/\]$/, ' }')
        .replace('{ \n', '{\n')
        .replace('\n }', '\n}')} from '@mortise/ui'`,
      "import '@mortise/ui/style.css'",
      `import { reactive${writer.props.has('controls') ? ', type Component' : ''} } from 'vue'`,
    ].join('\n'),
    `defineProps<{\n${props.join('\n')}\n}>()`,
    writer.declarations.join('\n'),
    model,
    helpers.join('\n'),
  ]
  const style = markup.includes('<fieldset')
    ? '\n<style scoped>\nfieldset {\n  margin: 0;\n  padding: 0;\n  border: 0;\n}\n</style>\n'
    : ''
  return `<script setup lang="ts">\n${script.filter(Boolean).join('\n\n')}\n</script>\n\n<template>\n${markup}\n</template>\n${style}`
}
