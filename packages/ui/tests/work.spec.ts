// Speed is measured by `yarn bench`. These count the work that it comes from.
import { MtSchemaForm } from '@mortise/schema-form'
import { defineRule } from '@mortise/validator'
import { fireEvent } from '@testing-library/dom'
import { reactive, ref, type ComponentPublicInstance } from 'vue'
import { render, settle } from '../../../tests/support/render'

let ran: string[] = []
let rendered: string[] = []
defineRule('counted', { validator: ({ fullField }) => void ran.push(fullField), checkBlank: true })

const mixins = [
  {
    updated(this: ComponentPublicInstance<{ prop?: string }>) {
      const { name, __name } = this.$options
      rendered.push(
        name === 'MtFormItem'
          ? `item ${[this.$props.prop].flat().join('.')}`
          : (name ?? __name ?? 'page'),
      )
    },
  },
]

const keys = Array.from({ length: 40 }, (_, at) => `f${at}`)
const blank = () => Object.fromEntries(keys.map((key) => [key, '']))
/** The last field depends on the one that is typed in. */
const rulesOf = (key: string) => [
  { type: 'counted', params: key === 'f39' ? { field: 'f20' } : {} },
]

/** Checks the whole form, then counts what a further keystroke does. */
async function keystroke(template: string, scope: object) {
  const form = ref()
  render(template, { ...scope, form }, { mixins })
  const input = document.querySelectorAll('input')[20]
  await form.value.check()
  for (const value of ['a', 'ab']) {
    ;[ran, rendered] = [[], []]
    fireEvent.input(input, { target: { value } })
    await settle()
  }
}

const ITEMS =
  '<MtFormItem v-for="key in keys" :key="key" :prop="key" :label="key"><MtInput v-model="model[key]" /></MtFormItem>'
const classic = () => ({
  keys,
  model: reactive(blank()),
  rules: Object.fromEntries(keys.map((key) => [key, rulesOf(key)])),
})

it('mounting renders nothing twice, and a check renders each field once', async () => {
  const form = ref()
  rendered = []
  render(
    `<MtForm ref="form" :model="model">${ITEMS.replace(':label', 'required :label')}</MtForm>`,
    { ...classic(), form },
    { mixins },
  )
  await settle()
  expect(rendered).toEqual([])
  await form.value.check()
  await settle()
  expect(rendered).toHaveLength(2 * keys.length)
})

it('a keystroke renders one item, and runs its rules and its dependant’s', async () => {
  await keystroke(`<MtForm ref="form" :model="model" :rules="rules">${ITEMS}</MtForm>`, classic())
  expect(rendered.sort()).toEqual(['MtInput', 'item f20'])
  expect(ran.sort()).toEqual(['f20', 'f39'])
})

it('`valid` asks no other field again', async () => {
  await keystroke(
    `<MtForm ref="form" v-slot="{ form: own }" :model="model" :rules="rules">${ITEMS}<MtButton :disabled="!own.valid" /></MtForm>`,
    classic(),
  )
  expect(rendered.sort()).toEqual(['MtInput', 'item f20'])
  expect(new Set(ran)).toEqual(new Set(['f20', 'f39']))
})

it('so does one in a row of a list', async () => {
  await keystroke(
    `<MtForm ref="form" :model="model" :rules="{ rows: { type: 'array', min: 1 }, 'rows.*.a': 'counted' }">
       <MtFieldArray v-slot="{ fields }" prop="rows">
         <MtFormItem v-for="row in fields" :key="row.key" :prop="row.path + '.a'"><MtInput v-model="row.value.a" /></MtFormItem>
       </MtFieldArray>
     </MtForm>`,
    { model: reactive({ rows: keys.map(() => ({ a: '' })) }) },
  )
  expect([rendered.sort(), ran]).toEqual([['MtInput', 'item rows.20.a'], ['rows.20.a']])
})

it('so does one in a JSON form, though its page gets new values', async () => {
  const config = {
    formItemList: keys.map((key) => ({
      type: 'input',
      key,
      rules: rulesOf(key),
      visible: { field: 'f20', op: 'ne', value: 'hide' },
    })),
  }
  await keystroke('<MtSchemaForm ref="form" v-model="values" :config="config" />', {
    MtSchemaForm,
    config,
    values: ref({}),
  })
  expect(rendered.filter((name) => /^item|Field|Item|Input/.test(name)).sort()).toEqual([
    'MtInput',
    'item f20',
  ])
  expect(ran.sort()).toEqual(['f20', 'f39'])
})
