import { MtSchemaForm } from '@mortise/schema-form'
import { fireEvent } from '@testing-library/dom'
import { h, reactive } from 'vue'
import booking from '../stories/booking.json'
import signUp from '../stories/sign-up.json'
import {
  deferred,
  field,
  hydrate,
  render,
  renderSchema,
  screen,
  settle,
  user,
  within,
} from './helpers'

const input = (key: string, more = {}) => ({ type: 'input', key, label: key, ...more })
const items = (...formItemList: object[]) => ({ formItemList })

it('renders the sign-up definition as it stands, and submits it', async () => {
  const { form, submit } = renderSchema(
    signUp,
    {},
    { attributes: ':request="request"', scope: { request: async () => ['Cork'] } },
  )
  expect((await form.submit()).errors).toEqual({ name: 'Name is required' })
  await user.keyboard('Ash')
  await user.click(field('Pro'))
  await user.type(field('Budget'), '12.345')
  await user.type(field('City'), '{Enter}')
  await form.submit()
  expect(submit.mock.calls).toEqual([[{ name: 'Ash', plan: 'pro', budget: 12.35, city: 'Cork' }]])
})

it('renders on a server with no request, and hydrates', async () => {
  const request = jest.fn(async () => [])
  await hydrate(
    '<MtSchemaForm :config="booking" :request="request" :model-value="{ day: \'2020-02-02\' }" />',
    { MtSchemaForm, booking, request },
    () => {
      expect(field('Day')).toHaveValue('2020-02-02')
      expect(document.querySelector('[style*=":"]:not(.mt-schema-form__items)')).toBeNull()
    },
  )
  expect(request).not.toHaveBeenCalled()
})

describe('values', () => {
  it('fills only what is missing, keeps unknown keys, and never changes the bound object', async () => {
    const bound = Object.freeze({
      a: '',
      b: null,
      id: 7,
      c: Object.freeze({ other: 1 }),
      e: 'text',
    })
    const { values, form } = renderSchema(
      items(...['a', 'b', 'c.d'].map((key) => input(key, { value: 'default' }))),
      bound,
    )
    await settle()
    expect([values.value, form.dirty]).toEqual([{ ...bound, c: { other: 1, d: 'default' } }, false])
    const before = values.value
    await user.type(field('c.d'), '!')
    expect(values.value).toEqual({ ...bound, c: { other: 1, d: 'default!' } })
    expect(before).toMatchObject({ c: { d: 'default' } })
    form.resetFields()
    await settle()
    expect(values.value).toEqual(before)
  })

  it('follows values that the app replaces or changes in place', async () => {
    const { values, form } = renderSchema(items(input('a'), input('b', { value: 'default' })), {
      a: 'x',
    })
    const loaded = reactive({ a: 'y', b: 'z' })
    values.value = loaded
    await settle()
    form.setInitialValues(loaded)
    expect([form.model, form.dirty]).toEqual([{ a: 'y', b: 'z' }, false])
    loaded.a = 'w'
    await settle()
    expect(field('a')).toHaveValue('w')
  })

  it('keeps what was typed, and focus, when the definition arrives late, changes or breaks', async () => {
    const { config, values, form } = renderSchema(null, { a: 'x' })
    expect((await form.submit()).valid).toBe(false)
    config.value = items(input('a', { value: 'default' }))
    await settle()
    await user.type(field('a'), 'y')
    config.value = items(input('b', { value: 'new' }), input('a', { hint: 'Help' }))
    await settle()
    expect(field('a')).toHaveFocus()
    config.value = items({ type: 'slect' })
    await settle()
    expect(screen.getByRole('alert')).toHaveTextContent(
      'formItemList[0].type: unknown type "slect"',
    )
    expect([(await form.submit()).valid, values.value]).toEqual([false, { a: 'xy', b: 'new' }])
  })
})

it('reports a definition that needs a request function', () => {
  const failed = jest.fn()
  renderSchema(signUp, {}, { attributes: '@config-error="failed"', scope: { failed } })
  expect(failed.mock.calls).toMatchObject([[{ path: 'formItemList[3].optionsUrl' }]])
})

it('has the events of MtForm, and awaits its handler', async () => {
  const [invalid, validate, request] = [jest.fn(), jest.fn(), deferred()]
  const { form, submit } = renderSchema(
    items(input('a', { required: true })),
    {},
    { attributes: '@invalid="invalid" @validate="validate"', scope: { invalid, validate } },
  )
  submit.mockReturnValue(request.promise)
  await user.type(field('a'), '{Enter}')
  await user.keyboard('x{Enter}')
  expect([invalid.mock.calls, validate.mock.calls[0], form.submitting]).toEqual([
    [[{ a: 'a is required' }]],
    ['a', false, 'a is required'],
    true,
  ])
})

it('shows, disables and requires by condition', async () => {
  const on = { field: 'on', op: 'filled' }
  const { form } = renderSchema(
    items(
      { type: 'switch', key: 'on', label: 'on' },
      input('a', { visible: on, required: true }),
      input('b', { required: on }),
      {
        type: 'group',
        disabled: { not: on },
        formItemList: [input('c', { required: true })],
      },
    ),
  )
  expect([(await form.check()).valid, screen.queryByLabelText('a'), field('c').disabled]).toEqual([
    true,
    null,
    true,
  ])
  await user.click(field('on'))
  expect(Object.keys((await form.check()).errors).sort()).toEqual(['a', 'b', 'c'])
})

it('adds, moves and removes rows, with their errors, conditions and focus', async () => {
  const { form, values } = renderSchema(items(booking.formItemList[3]))
  const row = (number: number) => within(screen.getByRole('group', { name: `Row ${number}` }))
  await user.click(screen.getByRole('button', { name: 'Add a guest' }))
  await user.keyboard('Bo{Tab} ')
  expect(Object.keys((await form.check()).errors)).toEqual(['guests.0.name', 'guests.1.age'])
  await user.click(row(2).getByRole('button', { name: 'Move up' }))
  expect(Object.keys(form.errors)).toEqual(['guests.0.age', 'guests.1.name'])
  expect(row(2).queryByLabelText('Age')).toBeNull()
  await user.click(row(2).getByRole('button', { name: 'Remove' }))
  expect(values.value).toEqual({ guests: [{ name: 'Bo', child: true, age: null }] })
  expect(screen.getByRole('button', { name: 'Add a guest' })).toHaveFocus()
})

it('has lists of plain values, inside lists', async () => {
  const tags = {
    type: 'list',
    key: 'tags',
    addText: 'Tag',
    formItemList: [input('', { label: 'tag', value: 'new' })],
  }
  const { values } = renderSchema(items({ type: 'list', key: 'rows', formItemList: [tags] }))
  await user.click(screen.getByText('Add'))
  await user.click(screen.getByText('Tag'))
  await user.type(field('tag'), '!')
  expect(values.value).toEqual({ rows: [{ tags: ['new!'] }] })
})

it('keeps a moment with its offset behind a native input', async () => {
  const at = new Date(2020, 5, 1, 9, 30)
  const { values } = renderSchema(
    items(
      { type: 'date', subtype: 'date-time', key: 'a', label: 'a' },
      { type: 'time', subtype: 'offset', key: 'b', label: 'b' },
    ),
    { a: at.toISOString() },
  )
  expect(field('a')).toHaveValue('2020-06-01T09:30')
  fireEvent.input(field('a'), { target: { value: '2020-06-01T10:30' } })
  fireEvent.input(field('b'), { target: { value: '08:15' } })
  await settle()
  const { a, b } = values.value as Record<string, string>
  expect([+new Date(a) - +at, field('b').value]).toEqual([3_600_000, '08:15'])
  expect(b).toMatch(/^08:15:00[+-]\d\d:\d\d$/)
})

it('takes the app’s controls, and slots in place of a field or a group', async () => {
  const stars = Object.assign(
    (
      props: { count: number; modelValue: number },
      { emit }: { emit(name: string, value: number): void },
    ) =>
      h(
        'button',
        { type: 'button', onClick: () => emit('update:modelValue', props.count) },
        'Stars',
      ),
    { props: ['count', 'modelValue'] },
  )
  const { values, form } = renderSchema(
    items(
      { type: 'stars', key: 'a', props: { count: 5 } },
      { type: 'list', key: 'rows', value: [{}], formItemList: [input('b', { required: true })] },
      { type: 'group', key: 'g', formItemList: [input('c')] },
    ),
    {},
    {
      attributes: ':controls="{ stars }"',
      scope: { stars },
      children: `<template #field-rows.b="{ path, setValue }"><i @click="setValue(path)">Slot</i></template>
                 <template #field-g="{ value }">Group {{ Object.keys(value)[0] }}</template>`,
    },
  )
  expect((await form.check()).errors).toEqual({ 'rows.0.b': 'b is required' })
  await user.click(screen.getByText('Stars'))
  await user.click(screen.getByText('Slot'))
  expect(values.value).toEqual({ a: 5, rows: [{ b: 'rows.0.b' }], g: { c: '' } })
  expect(document.body).toHaveTextContent('Group c')
})

it('sets no text as markup, and no unknown key as an attribute', async () => {
  const html = '<img src=x onerror=alert(1)>'
  const texts = {
    label: html,
    hint: html,
    placeholder: html,
    prepend: html,
    addText: html,
    options: [html],
    innerHTML: html,
    onclick: html,
  }
  const types = [
    'input',
    'number',
    'date',
    'radio',
    'checkbox',
    'select',
    'switch',
    'list',
    'group',
    'divider',
    'alert',
  ]
  const config = items(
    ...types.map((type) => ({
      type,
      key: type,
      ...texts,
      formItemList: [],
      rules: [{ required: true, message: html }],
    })),
  )
  render('<MtSchemaForm :config="config"><button>Go</button></MtSchemaForm>', {
    MtSchemaForm,
    config,
  })
  await user.click(screen.getByText('Go'))
  expect(screen.getAllByText(html).length).toBeGreaterThan(30)
  expect(document.querySelector('img,[onclick],[innerhtml]')).toBeNull()
})
