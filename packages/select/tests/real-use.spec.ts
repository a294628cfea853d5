import { MtOption, MtOptionGroup, MtSelect } from '@mortise/select'
import { fireEvent } from '@testing-library/dom'
import { h, ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const box = () => screen.getByRole<HTMLInputElement>('combobox')
const listed = () => screen.queryAllByRole('option').map((each) => each.textContent)
const parts = { MtSelect, MtOption, MtOptionGroup }

function setup(attributes: string, options: unknown, initial: unknown = null) {
  const value = ref(initial)
  render(`<form><MtSelect v-model="value" :options="options" name="n" ${attributes} /></form>`, {
    ...parts,
    value,
    options,
  })
  return value
}

describe('searching', () => {
  const LANDS = ['Côte d’Ivoire', 'Equatorial Guinea', 'Guinea-Bissau', 'Guinea', 'Romania', 'Oman']

  it.each([
    ["cote d'i", 'Côte d’Ivoire'],
    ['guinea b', 'Guinea-Bissau'],
    ['guinea', 'Guinea'],
    ['om', 'Oman'],
    ['zz', null],
  ])('%s and Tab chooses %s', async (text, chosen) => {
    const value = setup('filterable', LANDS)
    await user.type(box(), `${text}{Tab}`)
    expect([value.value, box().value]).toEqual([chosen, chosen ?? ''])
  })

  it('takes nothing by Tab that was not searched for', async () => {
    const options = [{ value: 'Niger', disabled: true }, 'Nigeria']
    const value = setup('filterable', options)
    await user.type(box(), 'niger{Tab}')
    render(
      '<MtSelect v-model="value" :options="options" :remote-method="() => {}" :debounce="0" />',
      { ...parts, value, options },
    )
    await user.type(screen.getAllByRole('combobox')[1], 'oak{Tab}')
    expect(value.value).toBeNull()
  })

  it('takes a label that was typed in full when focus leaves, and no part of one', async () => {
    const value = setup('filterable', LANDS)
    for (const text of ['oman', 'rom']) {
      await user.type(box(), text)
      await user.click(document.body)
      expect(value.value).toBe('Oman')
    }
  })

  it('narrows during a composition, which a choice ends', async () => {
    const value = setup('filterable', LANDS)
    box().focus()
    fireEvent.compositionStart(box())
    fireEvent.input(box(), { target: { value: 'rom' }, inputType: 'insertCompositionText' })
    await settle()
    expect(listed()).toEqual(['Romania'])
    await user.click(screen.getByRole('option'))
    fireEvent.compositionEnd(box())
    await settle()
    expect([value.value, box().value, listed()]).toEqual(['Romania', 'Romania', []])
  })

  it.each(['{Backspace}', '{Delete}'])('is cleared by %s', async (key) => {
    const value = setup('filterable clearable', LANDS, 'Oman')
    await user.tab()
    await user.keyboard(key)
    expect([value.value, box().value]).toEqual([null, ''])
  })

  it('keeps its tags under a Backspace that is held to delete the search', async () => {
    const value = setup('filterable multiple', LANDS, ['Oman'])
    await user.type(box(), 'ro{Backspace}{Backspace}')
    fireEvent.keyDown(box(), { key: 'Backspace', repeat: true })
    expect(box()).toHaveValue('')
    expect(value.value).toEqual(['Oman'])
  })
})

it.each(['', 'filterable'])(
  'takes autofill by label or value, and stays shut (%s)',
  async (kind) => {
    const options = [
      { value: 'FR', label: 'France' },
      { value: 'IE', label: 'Ireland' },
    ]
    const value = setup(`${kind} autocomplete="country-name"`, options)
    for (const [filled, chosen, label] of [
      ['France', 'FR', 'France'],
      ['ie', 'IE', 'Ireland'],
      ['Peru', 'IE', 'Ireland'],
    ]) {
      fireEvent.input(box(), { target: { value: filled } })
      await settle()
      expect([value.value, box().value, listed()]).toEqual([chosen, label, []])
    }
  },
)

describe('values', () => {
  it('reaches every row where one value stands in two groups', async () => {
    const value = setup('', [
      { label: 'Recent', options: ['Oak'] },
      { label: 'All', options: ['Ash', 'Oak', 'Yew'] },
    ])
    await user.type(box(), '{ArrowDown}{ArrowDown}{ArrowDown}{Enter}')
    expect(value.value).toBe('Yew')
  })

  it('tells objects apart that share a `value`', async () => {
    const options = ['day', 'week'].map((unit) => ({ value: { value: 1, unit }, label: unit }))
    const value = setup('', options, { unit: 'week', value: 1 })
    expect(box()).toHaveValue('week')
    await user.type(box(), '{ArrowUp}{Enter}')
    expect(value.value).toEqual({ value: 1, unit: 'day' })
    expect(new FormData(box().form!).get('n')).toBe('{"value":1,"unit":"day"}')
  })

  it('knows an object by its `value` where nothing else disagrees', () => {
    setup('', [{ value: { value: 1, label: 'New', extra: 2 }, label: 'One' }], {
      value: 1,
      label: 'Old',
    })
    expect([box().value, new FormData(box().form!).get('n')]).toEqual(['One', '1'])
  })

  it('keeps the entries that were chosen as they are', async () => {
    const options = [1, 2, 3].map((id) => ({ value: { id }, label: `N${id}` }))
    const value = setup('multiple value-key="id"', options, [{ id: 1, qty: 4 }, { id: 9 }])
    await user.type(box(), '{ArrowDown}{Enter}{End}{Enter}{Backspace}')
    expect(value.value).toEqual([{ id: 1, qty: 4 }, { id: 9 }, { id: 2 }])
  })

  it('knows a value that contains itself by identity', async () => {
    const parent = { children: [] as object[] }
    parent.children = [{ parent }, { parent }]
    const options = parent.children.map((value, at) => ({ value, label: `N${at}` }))
    render('<MtSelect :model-value="options[1].value" :options="options" />', { ...parts, options })
    expect(box()).toHaveValue('N1')
  })
})

describe('options are found', () => {
  const Name = (props: { of: string }) => h('b', props.of)
  const Woods = (props: { names: string[] }) =>
    props.names.map((name) => h(MtOption, { key: name, value: name.length, label: name }))

  it('in elements and components, in rendered order, and in server HTML', async () => {
    const names = ref(['Ash', 'Pine'])
    const template = `<MtSelect :model-value="4"><div><Woods :names="names" /></div><MtOption :value="0"><Name of="None" /></MtOption></MtSelect>`
    const scope = { ...parts, Woods, Name, names }
    await hydrate(template, scope, () => expect(box()).toHaveValue('Pine'))
    render(template, scope)
    await user.click(box())
    names.value = ['Maple', 'Pine', 'Ash']
    await settle()
    expect(listed()).toEqual(['Maple', 'Pine', 'Ash', 'None'])
  })

  it('but not listed while `v-show` hides them, though they keep their label', async () => {
    const shown = ref(false)
    render(
      `<MtSelect :model-value="1"><MtOption v-show="shown" :value="1" label="Ash" /><MtOption value="Oak" />
       <MtOptionGroup v-show="shown" label="Soft"><MtOption value="Pine" /></MtOptionGroup></MtSelect>`,
      { ...parts, shown },
    )
    await user.click(box())
    expect([box().value, listed()]).toEqual(['Ash', ['Oak']])
    shown.value = true
    await settle()
    expect(listed()).toEqual(['Ash', 'Oak', 'Pine'])
  })

  it('with the text that their slot has now', async () => {
    const rows = ref([{ name: 'Ash' }])
    render(
      '<MtSelect :model-value="0"><MtOption v-for="(row, at) in rows" :key="at" :value="at">{{ row.name }}</MtOption></MtSelect>',
      { ...parts, rows },
    )
    await user.click(box())
    rows.value = [{ name: 'Oak' }]
    await settle()
    expect([box().value, listed()]).toEqual(['Oak', ['Oak']])
  })
})

it('opens under `@click.stop`, which keeps every click from the page', async () => {
  const heard = jest.fn()
  render(`<div @click="heard"><MtSelect :options="['Ash']" @click.stop /></div>`, {
    ...parts,
    heard,
  })
  await user.click(box())
  await user.click(screen.getByRole('option'))
  expect([box().value, heard.mock.calls]).toEqual(['Ash', []])
})

it('gives an option’s own attributes and listeners to its row', async () => {
  const heard = jest.fn()
  render(
    '<MtSelect><MtOption value="Ash" class="pale" title="A wood" @click="heard" /></MtSelect>',
    { ...parts, heard },
  )
  await user.click(box())
  expect(screen.getByTitle('A wood')).toHaveClass('pale', 'mt-select__option')
  await user.click(screen.getByRole('option'))
  expect([box().value, heard.mock.calls.length]).toEqual(['Ash', 1])
})

it('keeps Escape from the page while its list is open, and only then', async () => {
  const heard: string[] = []
  render(
    '<div @keydown="heard.push($event.type)" @keyup="heard.push($event.type)"><MtSelect /></div>',
    { ...parts, heard },
  )
  await user.type(box(), '{Escape}')
  expect(heard).toEqual([])
  await user.keyboard('{Escape}')
  expect(heard).toEqual(['keydown', 'keyup'])
})

it('is valid in a plain form when required, once it has a tag', async () => {
  setup('multiple required', ['Ash'], [])
  expect(box().form!.checkValidity()).toBe(false)
  await user.type(box(), '{Enter}')
  expect(box().form!.checkValidity()).toBe(true)
  expect(box()).toBeRequired()
})
