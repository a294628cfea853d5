import { MtAutocomplete } from '@mortise/autocomplete'
import { MtDialog } from '@mortise/dialog'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

async function mount(source: unknown, attributes = '', slots = '') {
  const scope = { text: ref(''), onSelect: jest.fn(), onSubmit: jest.fn(), onError: jest.fn() }
  render(
    `<form @submit.prevent="onSubmit"><MtAutocomplete v-model.trim="text" :fetch-suggestions="source"
      ${attributes} @select="onSelect" @fetch-error="onError" @keyup.enter="onSubmit">${slots}</MtAutocomplete></form>`,
    { MtAutocomplete, source, ...scope },
  )
  await user.tab()
  return scope
}

const options = () => screen.queryAllByRole('option').map((each) => each.textContent)

afterEach(() => jest.useRealTimers())

it('waits out the typing, and shows only the answer to the present text', async () => {
  jest.useFakeTimers()
  const fetch = jest.fn()
  await mount(fetch, '', '<template #loading>Searching</template>')
  await user.keyboard('oa')
  jest.advanceTimersByTime(300)
  expect(fetch.mock.calls.map(([query]) => query)).toEqual(['', 'oa'])
  expect(screen.getByText('Searching')).toBeVisible()
  const [[, stale, { signal }], [, answer]] = fetch.mock.calls
  answer([{ value: 'oak' }])
  stale([{ value: 'ash' }])
  await settle()
  expect([options(), signal.aborted]).toEqual([['oak'], true])
  await user.keyboard('t')
  expect(options()).toEqual([])
})

it('takes a suggestion by Enter without submitting, and otherwise submits the free text', async () => {
  const items = [{ name: 'Élm' }, { name: 'Oak' }, { name: 'Holm oak' }]
  const { text, onSelect, onSubmit } = await mount(
    items,
    'value-key="name" :trigger-on-focus="false"',
  )
  expect(options()).toEqual([])
  await user.keyboard('lm')
  expect(options()).toEqual(['Élm', 'Holm oak'])
  await user.keyboard('{ArrowUp}{ArrowDown}{Enter}')
  expect([text.value, options(), onSelect.mock.calls]).toEqual(['Élm', [], [[items[0]]]])
  expect(onSubmit).not.toHaveBeenCalled()
  await user.keyboard('s x {Enter}')
  expect(text.value).toBe('Élms x')
  expect(onSubmit).toHaveBeenCalled()
})

it('says that a promise failed, and tries again', async () => {
  const fetch = jest.fn().mockRejectedValueOnce('down').mockResolvedValue(['ash'])
  const { text, onError } = await mount(
    fetch,
    '',
    '<template #default="{ item }">An {{ item }}</template>',
  )
  expect(screen.getAllByText(/could not be loaded/)[0]).toBeVisible()
  expect(onError.mock.calls).toEqual([['down']])
  await user.click(screen.getByText('Try again'))
  await user.click(screen.getByText('An ash'))
  expect(text.value).toBe('ash')
})

it('lets Enter take the first suggestion, or the text that matches none', async () => {
  const { onSelect } = await mount(['ash'], 'highlight-first-item select-when-unmatched')
  await user.keyboard('a{Enter}y{Enter}')
  expect(onSelect.mock.calls).toEqual([['ash'], [{ value: 'ashy' }]])
})

it('takes the first Escape from a dialog around it', async () => {
  const isOpen = ref(true)
  render(
    '<MtDialog v-model="isOpen" title="Edit"><MtAutocomplete :fetch-suggestions="[`ash`]" /></MtDialog>',
    { MtAutocomplete, MtDialog, isOpen },
  )
  await settle()
  await user.type(screen.getByRole('combobox'), '{ArrowDown}{Escape}')
  expect([screen.queryByRole('listbox'), isOpen.value]).toEqual([null, true])
  await user.keyboard('{Escape}')
  expect(isOpen.value).toBe(false)
})

it('hydrates', () =>
  hydrate('<MtAutocomplete model-value="ash" />', { MtAutocomplete }, () =>
    expect(screen.getByRole('combobox')).toHaveValue('ash'),
  ))
