// Checked by `yarn typecheck`: a line after @ts-expect-error must fail to compile.
import { useField, useFieldArray, useForm, type FormRules } from '@mortise/form'
import { equals, phone, validate } from '@mortise/validator'
import * as v from 'valibot'
import { reactive, ref } from 'vue'
import { z } from 'zod'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function expectType<Wanted>(): <Got>(
  got: Got,
  ...proof: Same<Wanted, Got> extends true ? [] : [never]
) => void

const model = { name: '', born: new Date(), home: { city: '' }, rows: [{ qty: 1, tags: [''] }] }
type Model = typeof model

const form = useForm({
  initialValues: model,
  rules: {
    name: ['required', phone(), { when: (values) => values.rows[0].qty > 1 }],
    'home.city': equals('name'),
    'rows.*.qty': { type: 'number', validator: (_rule, qty: number) => qty > 0 },
    'rows.0.tags.*': { min: 1, trigger: 'blur' },
  },
  onSubmit: (values) => expectType<Model>()(values),
})
expectType<Model>()(form.model)
expectType<string | undefined>()(form.errors['rows.3.qty'])
expectType<number>()(useField('rows.0.qty', { form }).value)
expectType<string>()(useForm({ model: reactive(model) }).model.home.city)
expectType<string>()(useForm({ model: ref(model) }).model.home.city)
form.setErrors({ 'home.city': 'Unknown', '': 'Failed' })
void form.check(['rows.*.qty', 'home'])
useFieldArray('rows', { form }).push({ qty: 2, tags: [] })
useFieldArray('rows.0.tags', { form }).push('oak')

// @ts-expect-error a misspelt rule key
useForm({ initialValues: model, rules: { 'home.ciyt': 'required' } })
// @ts-expect-error a misspelt rule property
useForm({ initialValues: model, rules: { name: { requird: true } } })
// @ts-expect-error a misspelt rule key, in rules declared apart
export const rules: FormRules<Model> = { 'rows.*.qyt': 'required' }
// @ts-expect-error a misspelt error path
void form.errors.nmae
// @ts-expect-error a misspelt path for a server error
form.setErrors({ 'rows.0.qyt': 'No' })
// @ts-expect-error a misspelt path to check
void form.check('hoem')
// @ts-expect-error a date has no paths inside it
form.resetFields('born.getTime')
// @ts-expect-error a misspelt field
useField('home.ciyt', { form })
// @ts-expect-error not a list
useFieldArray('home', { form })
// @ts-expect-error a row of the wrong shape
useFieldArray('rows', { form }).push({ qty: '2', tags: [] })
// @ts-expect-error a misspelt rule key on a server
void validate(model, { nmae: 'required' })

const zod = useForm({
  schema: z.object({ age: z.string().transform(Number), note: z.string().optional() }),
  initialValues: { age: '' },
  onSubmit: (values) => expectType<number>()(values.age),
})
expectType<string>()(zod.model.age)
void zod.errors.note
// @ts-expect-error a path that the schema lacks
void zod.errors.aeg

const valibot = useForm({ schema: v.object({ age: v.pipe(v.string(), v.transform(Number)) }) })
const result = await valibot.check()
if (result.valid) expectType<number>()(result.values.age)
else expectType<string>()(result.values.age)

interface Tree {
  name: string
  children: Tree[]
}
declare const tree: Tree
useForm({ model: tree, rules: { 'children.*.children.*.name': 'required' } })

// With no annotation, a trigger is typed as any string.
const inferred = { name: [{ required: true, trigger: 'blur' }] }
useForm({ initialValues: model, rules: inferred })
