import { MtFormDesigner } from '@mortise/form-designer'
import type { FormConfig } from '@mortise/schema-form'
import { fireEvent, waitFor, within as queries } from '@testing-library/dom'
import { ref, shallowRef } from 'vue'
import { render, screen, settle, user } from '../../../tests/support/render'

// By text and selector: asking for roles in a page this large takes seconds each time.
const within = (selector: string) => document.querySelector<HTMLElement>(selector)!
const panel = () => within('.mt-form-designer__inspector')
const group = (name: string) =>
  panel().querySelector<HTMLElement>(`[role=group][aria-label="${name}"]`)!
const control = (label: string, root = panel()) =>
  queries(root).getAllByLabelText(label, { selector: 'input,button' })[0]
const card = (label: string) =>
  screen.getByText(label, { selector: '[aria-pressed] > strong' }).parentElement!
const press = (text: string, root = document.body) =>
  user.click(queries(root).getByText(text, { selector: 'button > span' }))
const add = (type: string) => press(type, within('.mt-form-designer__palette'))
const pick = async (select: HTMLElement, name: string) => {
  await user.click(select)
  await user.click(screen.getByText(name, { selector: '[role=option] > span' }))
}
const retype = (element: HTMLElement, text: string) =>
  user.type(element, `{Control>}a{/Control}${text}`)

const input = (key: string, more = {}) => ({ type: 'input', key, label: key, ...more })

function setup(formItemList?: object[], scope = {}) {
  const config = shallowRef(formItemList && ({ formItemList } as FormConfig))
  render('<MtFormDesigner v-model="config" :controls="controls" />', {
    MtFormDesigner,
    config,
    controls: undefined,
    ...scope,
  })
  return { config, items: () => config.value!.formItemList }
}

it('adds every type as a sound item, the app’s too', async () => {
  const { items } = setup(undefined, { controls: { stars: { template: '<p>Stars</p>' } } })
  for (const button of within('.mt-form-designer__palette').querySelectorAll('button')) {
    await user.click(within('h2 > button'))
    await user.click(button)
  }
  expect(
    items()
      .map(({ type }) => type)
      .join(' '),
  ).toBe(
    'input number date time select radio checkbox switch date-range time-range cascader tree-select autocomplete upload slider rate color-picker input-otp group columns tabs steps list table divider alert stars',
  )
})

it('moves by keyboard through containers, removes, undoes and redoes', async () => {
  const { items } = setup([input('a'), { type: 'group', label: 'G', formItemList: [input('b')] }])
  const order = () =>
    JSON.stringify(items().map((item) => item.formItemList?.map(({ key }) => key) ?? item.key))
  await user.click(card('a'))
  const seen = []
  for (let step = 0; step < 4; step++)
    seen.push((await user.keyboard('{Alt>}{ArrowDown}{/Alt}'), order()))
  expect(seen).toEqual(['[["a","b"]]', '[["b","a"]]', '[["b"],"a"]', '[["b"],"a"]'])
  expect(card('a')).toHaveFocus()
  expect(screen.getByText('a is at position 2 in Form')).toHaveAttribute('aria-live')
  await user.keyboard('{Delete}')
  expect([order(), document.activeElement]).toEqual(['[["b"]]', card('G')])
  await user.keyboard('{Control>}zz{/Control}')
  expect(order()).toBe('[["b","a"]]')
  await press('Redo')
  expect(order()).toBe('[["b"],"a"]')
})

it('drops from the palette and from the form, and never into itself', async () => {
  const { items } = setup([{ type: 'group', label: 'G', formItemList: [] }, input('a')])
  const drag = async (from: Element) => {
    fireEvent.dragStart(from)
    fireEvent.drop(within('.mt-form-designer__lists > *'))
    await settle()
  }
  await drag(card('a'))
  await drag(screen.getByText('Number'))
  await drag(card('G'))
  expect(items()).toMatchObject([{ formItemList: [{ type: 'number' }, { key: 'a' }] }])
})

it('edits properties as one undo step each, keeps unknown keys, and leaves the bound object alone', async () => {
  const original = Object.freeze(input('a', { note: 1, rules: [{ min: 1, note: 2 }, 'email'] }))
  const { items } = setup([original])
  await user.click(card('a'))
  await retype(control('Label'), 'Name')
  expect(within('.mt-form-designer__sample label')).toHaveTextContent('Name')
  await user.type(control('Default'), 'x')
  await user.type(control('Maximum', group('Rule 1')), '9')
  await user.click(control('Only a warning', group('Rule 2')))
  expect(items()).toEqual([
    {
      ...original,
      label: 'Name',
      value: 'x',
      rules: [
        { min: 1, max: 9, note: 2 },
        { type: 'email', level: 'warning' },
      ],
    },
  ])
  for (let step = 0; step < 4; step++) await press('Undo')
  expect(items()).toEqual([original])
})

it('emits nothing unsound, and says what is wrong meanwhile', async () => {
  const { items } = setup([input('a')])
  await user.click(card('a'))
  await press('Add a rule')
  await user.type(control('Pattern'), '(')
  expect(screen.getByText(/rules\[0\].pattern: Invalid/)).toBeVisible()
  expect(items()[0].rules).toEqual([{}])
  await user.keyboard('x)')
  expect(items()[0].rules).toEqual([{ pattern: '(x)' }])
  await user.click(control('Remove', group('Rule 1')))
  expect(items()[0].rules).toEqual([])
})

it('edits options, columns and conditions, with values of the right type', async () => {
  const { items } = setup([{ type: 'radio', key: 'n', label: 'N', options: [1, 2] }, input('a')])
  await user.click(card('N'))
  await press('Add an option')
  await user.type(control('Label', group('Option 2')), 'Two')
  await user.click(control('Remove', group('Option 1')))
  await user.click(card('a'))
  await pick(control('Visible'), 'When one of these holds')
  await pick(control('Comparison'), 'is')
  await pick(control('Value'), 'Two')
  await press('Add a condition')
  await pick(control('Required'), 'Always')
  await add('Columns')
  await add('Switch')
  await user.click(card('Columns'))
  await press('Add a column')
  await user.click(control('Remove'))
  expect(items()).toMatchObject([
    { options: [{ value: 2, label: 'Two' }, { value: 'option3' }] },
    {
      required: true,
      visible: {
        any: [
          { field: 'n', op: 'eq', value: 2 },
          { field: 'n', op: 'filled' },
        ],
      },
    },
    { columns: [{ formItemList: [{ type: 'switch' }] }, { formItemList: [] }] },
  ])
})

it('points references to a renamed key', async () => {
  const refers = (field: string) => ({
    type: 'select',
    key: 'b',
    optionsUrl: `/x?a={${field}}&b={ab}`,
    visible: { not: { any: [{ field, op: 'empty' }] } },
    rules: ['required', { type: 'equals', params: { field }, remote: `/{${field}}` }],
  })
  const { items } = setup([input('a'), refers('a')])
  await user.click(card('a'))
  await retype(control('Key'), 'name{Tab}')
  expect(items()).toEqual([{ ...input('a'), key: 'name' }, refers('name')])
})

it('lets a new key follow its label until it is edited, and never a stored one', async () => {
  const { items } = setup([input('firstName')])
  await add('Text')
  await retype(control('Label'), 'First name')
  expect(items()[1].key).toBe('firstName2')
  await retype(control('Key'), 'given{Tab}')
  await retype(control('Label'), 'Other')
  await user.click(card('firstName'))
  await retype(control('Label'), 'Name')
  expect(items().map(({ key }) => key)).toEqual(['firstName', 'given'])
})

it('duplicates and pastes with free keys, and with conditions that follow', async () => {
  const shown = (field: string) => ({ visible: { field, op: 'filled' } })
  const { items } = setup([
    { type: 'group', label: 'G', formItemList: [input('a'), input('b', shown('a'))] },
  ])
  await user.click(card('G'))
  await user.keyboard('{Control>}d{/Control}')
  expect(items()[1].formItemList).toMatchObject([{ key: 'a2' }, { key: 'b2', ...shown('a2') }])
  await press('Copy')
  await user.click(within('h2 > button'))
  await press('Paste')
  expect(items()[2].formItemList).toMatchObject([{ key: 'a3' }, { key: 'b3', ...shown('a3') }])
})

it('carries an option’s new value to defaults and conditions, and flags a deleted field', async () => {
  const { items } = setup([
    { type: 'radio', key: 'n', label: 'N', options: ['x', 'p'], value: 'x' },
    input('a', { visible: { field: 'n', op: 'in', value: ['x'] } }),
  ])
  await user.click(card('N'))
  await retype(control('Value', group('Option 1')), 'py')
  expect(items()).toMatchObject([{ value: 'py' }, { visible: { value: ['py'] } }])
  await user.click(card('N'))
  await user.keyboard('{Delete}')
  expect(screen.getByText('a, visible: no item has the key "n"')).toBeVisible()
})

it('pastes and reorders options, sets props and nested conditions, and shows outline and JSON', async () => {
  const { items } = setup([input('a')])
  await add('Select')
  await user.click(control('Label', group('Option 1')))
  await user.paste('Oak\to\r\nAsh\n')
  await user.click(control('Move up', group('Option 2')))
  await user.click(control('Search'))
  await pick(control('Visible'), 'When none of these holds')
  await press('Add a set of conditions')
  const filled = { field: 'a', op: 'filled' }
  expect(items()[1]).toMatchObject({
    options: [{ value: 'Ash' }, { label: 'Oak', value: 'o' }],
    props: { filterable: true },
    visible: { not: { any: [filled, { all: [filled] }] } },
  })
  for (const name of ['Outline', 'JSON']) await user.click(screen.getByLabelText(name))
  await user.click(within('.mt-form-designer__entry'))
  await user.type(control('Hint'), 'Live')
  expect(within('pre')).toHaveTextContent('"hint": "Live"')
})

it('copies one item for a keystroke, and follows a change in place', async () => {
  const config = ref({ formItemList: Array.from({ length: 60 }, (_, at) => input(`k${at}`)) })
  render('<MtFormDesigner v-model="config" />', { MtFormDesigner, config })
  await user.click(card('k55'))
  await user.type(control('Label'), '!')
  const [first] = config.value.formItemList
  await user.keyboard('?')
  expect([config.value.formItemList[0] === first, config.value.formItemList[55].label]).toEqual([
    true,
    'k55!?',
  ])
  first.label = 'In place'
  await settle()
  expect(card('In place')).toBeVisible()
})

it('follows a definition that is bound later, and keeps its work for a bad one', async () => {
  const { config } = setup()
  for (const type of ['input', 'slect']) {
    config.value = { formItemList: [{ type, key: 'a' }] }
    await settle()
    expect(card('a')).toBeVisible()
  }
  expect(screen.getByText(/unknown type "slect"/)).toBeVisible()
})

it('previews, and shows the submitted values', async () => {
  setup([input('a', { required: true })])
  await user.click(screen.getByLabelText('Preview'))
  await user.type(screen.getByLabelText('a'), '{Enter}')
  expect(screen.getByText('a is required')).toBeVisible()
  await user.keyboard('x{Enter}')
  expect(screen.getByLabelText('Submitted values')).toHaveTextContent('{ "a": "x" }')
})

it('imports as one undo step, and leaves the work alone when that fails', async () => {
  const { items } = setup([input('a')])
  const importText = async (text: string) => {
    const files = [
      {
        name: 'my.json',
        size: text.length,
        arrayBuffer: async () => Uint8Array.from(Buffer.from(text)).buffer,
      },
    ]
    fireEvent.change(within('[type=file]'), { target: { files } })
    await settle()
    return within('[role=alert]')?.textContent
  }
  expect(await importText('{\n,')).toBe(
    'my.json was not importedLine 2, column 1: this is not valid JSON',
  )
  expect(await importText('{ "formItemList": [1] }')).toContain(
    'formItemList[0]: expected an object',
  )
  expect(items()).toEqual([input('a')])
  expect(await importText('{ "formItemList": [] }')).toBeUndefined()
  expect(items()).toEqual([])
  await press('Undo')
  expect(items()).toEqual([input('a')])
  await importText('{ "properties": { "age": { "type": "integer" } } }')
  await waitFor(() => expect(items()).toMatchObject([{ type: 'number', key: 'age' }]))
})
