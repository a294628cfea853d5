import type { InputInstance } from '@mortise/input'
import { fireEvent } from '@testing-library/dom'
import { h, ref } from 'vue'
import { render, renderOnServer, screen, settle, user } from '../../../tests/support/render'

function setup(attributes: string, initial: unknown = '', scope = {}) {
  const [value, input] = [ref(initial), ref<InputInstance>()]
  const wrapper = render(`<MtInput ref="input" aria-label="Text" ${attributes} />`, {
    value,
    input,
    ...scope,
  })
  return { value, input, wrapper, box: screen.getByLabelText<HTMLInputElement>('Text') }
}

it('follows its model both ways and emits each event once', async () => {
  const log: string[] = []
  const { value, box } = setup(
    `v-model="value" @focus="log.push('focus')" @input="log.push($event)" @change="log.push('=' + $event)" @blur="log.push('blur')"`,
    '',
    { log },
  )
  await user.type(box, 'ab{Tab}')
  expect(value.value).toBe('ab')
  expect(log).toEqual(['focus', 'a', 'ab', '=ab', 'blur'])
  value.value = null
  await settle()
  expect(box).toHaveValue('')
})

it('goes back to the model when the parent refuses an edit, and keeps text with no model', async () => {
  render('<MtInput aria-label="Fixed" model-value="a" /><MtInput aria-label="Free" />')
  await user.type(screen.getByLabelText('Fixed'), 'b')
  await user.type(screen.getByLabelText('Free'), 'b')
  expect(screen.getByLabelText('Fixed')).toHaveValue('a')
  expect(screen.getByLabelText('Free')).toHaveValue('b')
})

it('puts class and style on the root, and the rest on the control', async () => {
  const key = jest.fn()
  const { wrapper, box } = setup(
    'id="x" class="a" style="width: 5px" name="n" @keydown="key"',
    '',
    { key },
  )
  await user.type(box, 'a')
  expect(wrapper.element).toHaveClass('a')
  expect(wrapper.element).toHaveStyle('width: 5px')
  expect(box).toMatchObject({ id: 'x', name: 'n' })
  expect(box).not.toHaveClass('a')
  expect(key).toHaveBeenCalledTimes(1)
})

it.each([
  ['1.01', 1.01],
  ['-0.5', -0.5],
  ['0.0', 0],
  ['abc', 'abc'],
])('lets a person type %s with .number', async (text, number) => {
  const { value, box } = setup('v-model.number="value"', null)
  await user.type(box, text)
  expect(box).toHaveValue(text)
  expect(value.value).toBe(number)
  await user.clear(box)
  expect(value.value).toBeNull()
})

it('keeps spaces visible with .trim until the edit ends', async () => {
  const { value, box } = setup('v-model.trim="value"')
  await user.type(box, ' a b ')
  expect([box.value, value.value]).toEqual([' a b ', 'a b'])
  await user.tab()
  expect(box).toHaveValue('a b')
})

it('updates on change with .lazy', async () => {
  const { value, box } = setup('v-model.lazy="value"')
  await user.type(box, 'ab')
  expect([box.value, value.value]).toEqual(['ab', ''])
  await user.tab()
  expect(value.value).toBe('ab')
})

it('leaves a composition alone through renders and model changes', async () => {
  const { value, box } = setup('v-model="value" :placeholder="value"')
  fireEvent.compositionStart(box)
  fireEvent.input(box, { target: { value: 'ni' } })
  expect(value.value).toBe('')
  value.value = 'other'
  await settle()
  expect(box).toHaveValue('ni')
  fireEvent.compositionEnd(box, { target: { value: '你' } })
  expect(value.value).toBe('你')
})

it('formats, parses, and keeps the caret in place', async () => {
  const { value, box } = setup('v-model="value" :formatter="format" :parser="parse"', '12345678', {
    format: (text: string) => text.replace(/\d{4}(?=\d)/g, '$& '),
    parse: (text: string) => text.replace(/\D/g, ''),
  })
  await user.type(box, '00x', { initialSelectionStart: 3 })
  expect([box.value, box.selectionStart, value.value]).toEqual(['1230 0456 78', 6, '1230045678'])
  await user.type(box, '{Delete}{Delete}', { initialSelectionStart: 4 })
  expect(value.value).toBe('123045678')
  value.value = '99999'
  await settle()
  expect(box).toHaveValue('9999 9')
})

it('clears by its button and keeps focus', async () => {
  const clear = jest.fn()
  const { value, box } = setup('v-model="value" clearable @clear="clear"', 'a', { clear })
  await user.click(screen.getByRole('button', { name: 'Clear' }))
  expect(value.value).toBe('')
  expect(clear).toHaveBeenCalledTimes(1)
  expect(box).toHaveFocus()
  expect(screen.queryByRole('button')).toBeNull()
})

it.each(['readonly', 'disabled'])('offers no clearing when %s', (state) => {
  setup(`v-model="value" clearable ${state}`, 'a')
  expect(screen.queryByRole('button')).toBeNull()
})

it('reveals and hides a password', async () => {
  const { box } = setup('show-password')
  expect(box.type).toBe('password')
  await user.click(screen.getByRole('button', { name: 'Show password' }))
  expect(box.type).toBe('text')
  await user.click(screen.getByRole('button', { name: 'Hide password' }))
  expect(box.type).toBe('password')
})

it('counts as maxlength does', () => {
  setup('v-model="value" type="textarea" maxlength="9" show-word-limit autosize', '😀\r\na')
  expect(screen.getByText('4 / 9')).toBeVisible()
})

it('has methods to focus, select, clear and blur', async () => {
  const { value, input, box } = setup('v-model.number="value"', 12)
  input.value!.focus()
  input.value!.select()
  expect([document.activeElement, box.selectionStart, box.selectionEnd]).toEqual([box, 0, 2])
  input.value!.clear()
  input.value!.blur()
  expect(value.value).toBeNull()
  expect(box).not.toHaveFocus()
})

it('shows its slots and icons in order, and a press on one focuses the text', async () => {
  const wrapper = render(
    `<MtInput aria-label="Text" :prefix-icon="() => 2" :suffix-icon="() => 5">
       <template #prepend>1</template><template #prefix><b>3</b></template>
       <template #suffix><button>4</button></template><template #append>6</template>
     </MtInput>`,
  )
  expect(wrapper.text()).toBe('123456')
  await user.click(screen.getByText('3'))
  expect(screen.getByLabelText('Text')).toHaveFocus()
  await user.click(screen.getByText('4'))
  expect(screen.getByText('4')).toHaveFocus()
})

it('has its value, as text, and no style attribute in server HTML', async () => {
  const html = await renderOnServer(
    '<MtInput model-value="a" /><MtInput type="textarea" model-value="<b>" :autosize="{ maxRows: 3 }" />',
  )
  expect(html).toContain('value="a"')
  expect(html).toContain('&lt;b&gt;</textarea>')
  expect(html).not.toContain('style')
})

it('styles the native control in a browser alone, and takes a registered icon', async () => {
  const template = '<MtInput type="textarea" resize="none" input-style="text-align: right" />'
  expect(await renderOnServer(template)).not.toContain('style')
  const Star = () => h('svg', { 'data-testid': 'star' })
  render(
    template.replace('/>', 'prefix-icon="Star" suffix-icon="star" />'),
    {},
    { components: { Star } },
  )
  await settle()
  expect(screen.getByRole('textbox')).toHaveStyle({ textAlign: 'right' })
  expect(screen.getByRole('textbox')).toHaveAttribute('data-resize', 'none')
  expect(screen.getAllByTestId('star')).toHaveLength(2)
})
