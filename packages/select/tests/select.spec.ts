import { MtOption, MtOptionGroup, MtSelect } from '@mortise/select'
import { ref } from 'vue'
import {
  deferred,
  hydrate,
  render,
  screen,
  settle,
  user,
  within,
} from '../../../tests/support/render'

const parts = { MtSelect, MtOption, MtOptionGroup }
const box = () => screen.getByRole<HTMLInputElement>('combobox')
const listed = () => screen.queryAllByRole('option').map((each) => each.textContent)
const active = () =>
  document.getElementById(box().getAttribute('aria-activedescendant')!)?.textContent
const WOODS = ['Ash', { value: 'Beech', disabled: true }, 'Birch', 'Black walnut', 'Box', 'Oak']

function setup(attributes: string, initial: unknown = null, scope = {}, children = '') {
  const value = ref(initial)
  render(`<MtSelect v-model="value" aria-label="Wood" ${attributes}>${children}</MtSelect>`, {
    ...parts,
    value,
    woods: WOODS,
    ...scope,
  })
  return value
}

it('chooses and clears by mouse, and says so', async () => {
  const log: unknown[] = []
  const value = setup(
    `:options="woods" clearable @change="log.push($event)" @clear="log.push('clear')" @visible-change="log.push($event)"`,
    null,
    { log },
  )
  await user.click(box())
  await user.click(screen.getByText('Beech'))
  await user.click(screen.getByText('Oak'))
  expect([value.value, box().value, listed()]).toEqual(['Oak', 'Oak', []])
  await user.click(screen.getByRole('button', { name: 'Clear' }))
  expect(log).toEqual([true, 'Oak', false, null, 'clear'])
  expect(box()).toHaveFocus()
})

it.each([
  ['{ArrowDown}{ArrowDown}{Enter}', 'Birch'],
  ['{Enter}{End}{ArrowUp} ', 'Box'],
  [' {PageDown}{Alt>}{ArrowUp}{/Alt}', 'Oak'],
  ['{End}{Home}{ArrowUp}{Tab}', 'Ash'],
  ['{ArrowDown}{Tab}', null],
  ['{End}{Escape}', null],
  ['a{Enter}', 'Ash'],
  ['bbb{Enter}', 'Box'],
  ['BLack w{Enter}', 'Black walnut'],
  ['o{Enter}{Backspace}', null],
])('the keys %s choose %j', async (keys, chosen) => {
  const value = setup(':options="woods" clearable')
  await user.tab()
  await user.keyboard(keys)
  expect([value.value, box().value, listed()]).toEqual([chosen, chosen ?? '', []])
})

it.each([
  ['LODZ', 'Łódź'],
  ['sao', 'São Paulo'],
  ['zü', 'Zurich'],
  ['strasse', 'Straße'],
  ['ｚｕ', 'Zurich'],
])('finds %s', async (query, label) => {
  setup(':options="cities" filterable', null, { cities: ['Łódź', 'São Paulo', 'Zurich', 'Straße'] })
  await user.type(box(), query)
  expect(listed()).toEqual([label])
  expect(screen.getByText('1 option')).toHaveAttribute('aria-live')
})

it('goes back to its label when a search is abandoned', async () => {
  const value = setup(':options="woods" filterable', 'Oak')
  await user.tab()
  await user.keyboard('zz{Enter}')
  expect(box()).toHaveValue('zz')
  expect(screen.getAllByText('No matches')).not.toEqual([])
  await user.tab()
  expect([value.value, box().value]).toEqual(['Oak', 'Oak'])
})

it('toggles several, and removes them by tag, Backspace and clear', async () => {
  const removed = jest.fn()
  const value = setup(
    ':options="woods" multiple filterable clearable @remove-tag="removed"',
    ['Ash'],
    { removed },
  )
  await user.type(box(), 'oa{Enter}bo{Enter}bi{Enter}{Enter}')
  expect(value.value).toEqual(['Ash', 'Oak', 'Box'])
  expect(box()).toHaveAccessibleDescription('Ash, Oak, Box')
  await user.keyboard('{Backspace}')
  await user.click(screen.getByRole('button', { name: 'Remove Ash' }))
  expect(removed.mock.calls).toEqual([['Box'], ['Ash']])
  await user.click(screen.getByRole('button', { name: 'Clear' }))
  expect(value.value).toEqual([])
})

it.each(['', 'value-key="id"'])(
  'knows a copy of an object value (%s), and keeps 0 and false apart',
  async (attributes) => {
    const options = [
      { value: { id: 1 }, label: 'One' },
      { value: 0, label: 'Zero' },
      { value: false, label: 'No' },
    ]
    const value = setup(`:options="options" ${attributes}`, { id: 1 }, { options })
    expect(box()).toHaveValue('One')
    await user.type(box(), '{ArrowDown}{Enter}')
    expect([value.value, box().value]).toEqual([0, 'Zero'])
  },
)

it('reads children and groups, live, and has the chosen label in server HTML', async () => {
  const names = ref(['Ash'])
  const children = `<MtOptionGroup label="Hard"><MtOption v-for="name in names" :key="name" :value="name.length"><b>{{ name }}</b></MtOption></MtOptionGroup>
    <MtOptionGroup label="Soft" disabled><MtOption value="pine" label="Pine" /></MtOptionGroup>`
  await hydrate(`<MtSelect :model-value="3">${children}</MtSelect>`, { ...parts, names }, () =>
    expect(box()).toHaveValue('Ash'),
  )
  setup('', null, { names }, children)
  await user.click(box())
  names.value.push('Maple')
  await settle()
  await user.keyboard('{End}')
  expect(within(screen.getByRole('group', { name: 'Hard' })).getAllByRole('option')).toHaveLength(2)
  expect([listed(), active()]).toEqual([['Ash', 'Maple', 'Pine'], 'Maple'])
})

it('draws options and an empty list through slots', async () => {
  setup(
    ':options="woods" filterable',
    null,
    {},
    '<template #prefix>@</template><template #option="{ option }">[{{ option.value }}]</template><template #empty>None</template>',
  )
  await user.type(box(), 'oak')
  expect(listed()).toEqual(['[Oak]'])
  await user.keyboard('x')
  expect(screen.getByText('None')).toBeVisible()
})

describe('remote search', () => {
  function remote() {
    const calls: (ReturnType<typeof deferred> & { query: string; signal: AbortSignal })[] = []
    const search = (query: string, { signal }: { signal: AbortSignal }) =>
      calls[calls.push({ ...deferred(), query, signal }) - 1].promise
    return { calls, search }
  }

  it('waits, aborts, takes the newest answer, and keeps the chosen label', async () => {
    jest.useFakeTimers()
    const { calls, search } = remote()
    const value = setup(':remote-method="search"', null, { search })
    await user.type(box(), 'oa')
    await jest.advanceTimersByTimeAsync(300)
    expect(calls.map(({ query, signal }) => [query, signal.aborted])).toEqual([
      ['', true],
      ['oa', false],
    ])
    expect(screen.getAllByText('Loading…')).not.toEqual([])
    calls[1].resolve([{ value: 1, label: 'Oak' }])
    calls[0].resolve(['Stale'])
    await settle()
    expect(listed()).toEqual(['Oak'])
    await user.keyboard('{Enter}{ArrowDown}')
    calls[2].resolve([])
    await settle()
    expect([value.value, box().value]).toEqual([1, 'Oak'])
    expect(screen.getAllByText('No options')).not.toEqual([])
  })

  it('shows a failure, and tries again by button or Enter', async () => {
    const [{ calls, search }, failed] = [remote(), jest.fn()]
    setup(':remote-method="search" @remote-error="failed"', null, { search, failed })
    await user.click(box())
    for (const retry of [
      () => user.click(screen.getByText('Try again')),
      () => user.keyboard('{Enter}'),
    ]) {
      calls.at(-1)!.reject('Down')
      await settle()
      expect(screen.getAllByText(/could not be loaded/)).not.toEqual([])
      await retry()
    }
    calls[2].resolve(['Oak'])
    await settle()
    expect([listed(), failed.mock.calls]).toEqual([['Oak'], [['Down'], ['Down']]])
  })

  it('takes a method that sets the options itself', async () => {
    const options = ref<string[]>([])
    setup('remote :debounce="0" :options="options" :remote-method="search"', null, {
      options,
      search: (query: string) => void (options.value = [`${query}!`]),
    })
    await user.type(box(), 'a')
    expect(listed()).toEqual(['a!'])
  })
})

describe('allow-create', () => {
  it('offers a text that is no option, and lists it while it is chosen', async () => {
    const value = setup(':options="woods" multiple filterable allow-create', [])
    await user.type(box(), 'Bo ')
    expect(listed()).toEqual(['Add “Bo”', 'Box'])
    await user.keyboard('{Enter}bo')
    expect([value.value, listed()]).toEqual([['Bo'], ['Bo', 'Box']])
    await user.keyboard('{Enter}')
    expect(value.value).toEqual(['Bo'])
    await user.keyboard('{Backspace}beech{Enter}')
    expect([value.value, listed()]).toEqual([[], ['Beech']])
  })

  it('keeps the text that shows when focus leaves, and drops it on Escape', async () => {
    const value = setup(':options="woods" filterable allow-create')
    await user.type(box(), 'Elm{Escape}')
    expect(value.value).toBeNull()
    await user.type(box(), 'Yew')
    await user.click(document.body)
    expect([value.value, box().value]).toEqual(['Yew', 'Yew'])
  })
})

it('leaves the search to filter-method, and can wait for an arrow key', async () => {
  const found = ref(['Ash', 'Oak'])
  const find = (query: string) => (found.value = query ? ['Oak'] : ['Ash', 'Oak'])
  const value = setup(
    ':options="found" filterable :filter-method="find" :default-first-option="false"',
    null,
    { found, find },
  )
  await user.type(box(), 'quercus{Enter}')
  expect([value.value, listed()]).toEqual([null, ['Oak']])
  await user.keyboard('{ArrowDown}{Enter}')
  await user.click(box())
  expect([value.value, listed()]).toEqual(['Oak', ['Ash', 'Oak']])
})

it('keeps a keyword, which then chooses nothing more by itself', async () => {
  const value = setup(':options="woods" multiple filterable reserve-keyword', [])
  await user.type(box(), 'oak{Enter}')
  expect([value.value, box().value]).toEqual([['Oak'], 'oak'])
  await user.keyboard('{Enter}{Tab}')
  expect([value.value, box().value]).toEqual([[], ''])
})

it('stops at its limit and says so, and counts collapsed tags', async () => {
  const value = setup(
    ':options="woods" multiple multiple-limit="2" collapse-tags collapse-tags-tooltip',
    ['Ash'],
  )
  const option = (name: string) => screen.getByRole('option', { name })
  await user.click(box())
  for (const name of ['Oak', 'Box']) await user.click(option(name))
  expect(value.value).toEqual(['Ash', 'Oak'])
  expect(option('Box')).toHaveAttribute('aria-disabled', 'true')
  expect(screen.getAllByText('You can choose up to 2')).toHaveLength(2)
  expect(screen.getByText('1 more')).toHaveAttribute('title', 'Oak')
  expect(box()).toHaveAccessibleDescription('Ash, Oak')
  for (const name of ['Ash', 'Box']) await user.click(option(name))
  expect(value.value).toEqual(['Oak', 'Box'])
})

it.each([
  ['value-on-clear=""', ''],
  [':value-on-clear="0"', 0],
  [':value-on-clear="() => undefined"', undefined],
])('clears with %s', async (attribute, expected) => {
  const value = setup(`:options="woods" clearable ${attribute}`, 'Oak')
  await user.click(screen.getByRole('button', { name: 'Clear' }))
  expect([value.value, box().value]).toEqual([expected, ''])
})

it.each([
  ['', 'Oak'],
  ['multiple', ['Oak']],
])('draws what is chosen by the label slot %s', async (attribute, value) => {
  const template = `<MtSelect :model-value="value" :options="['Oak']" aria-label="Wood" ${attribute}>
    <template #label="{ label, value, index }">{{ index }}: {{ label }} ({{ value }})</template>
  </MtSelect>`
  await hydrate(template, { ...parts, value }, () =>
    expect(screen.getByText('0: Oak (Oak)')).toBeVisible(),
  )
})
