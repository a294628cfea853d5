import { MtInputOtp } from '@mortise/input-otp'
import { ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

async function mount(attributes = '') {
  const [code, onComplete] = [ref(''), jest.fn()]
  render(`<MtInputOtp v-model="code" ${attributes} @complete="onComplete" />`, {
    MtInputOtp,
    code,
    onComplete,
  })
  await user.tab()
  return { code, onComplete, input: screen.getByRole<HTMLInputElement>('textbox') }
}

it.each(['123 456', '123-456', '１２３４５６', '١٢٣٤٥٦', 'Code: 123456. It lasts 10 minutes.'])(
  'takes a pasted "%s" for the whole code',
  async (text) => {
    const { input, onComplete } = await mount()
    await user.keyboard('99')
    await user.paste(text)
    expect(input).toHaveValue('123456')
    expect(onComplete.mock.calls).toEqual([['123456']])
  },
)

it('says why it refuses an edit, and never cuts a code short', async () => {
  const { input, onComplete } = await mount()
  await user.paste('1234567')
  expect(screen.getByText('That is longer than the code')).toBeVisible()
  await user.keyboard('1x')
  expect(screen.getByText('Enter digits only')).toBeVisible()
  expect(input).toHaveValue('1')
  expect(onComplete).not.toHaveBeenCalled()
})

it('takes an autofill, and leaves a composition alone until it ends', async () => {
  const { input, code } = await mount('length="4" characters="alphanumeric"')
  async function put(value: string, event: Event) {
    Object.assign(input, { value }).dispatchEvent(event)
    await settle()
  }
  await put('ａ１', new InputEvent('input', { isComposing: true }))
  expect([input.value, code.value]).toEqual(['ａ１', ''])
  await put('ａ１', new CompositionEvent('compositionend', { data: 'ａ１' }))
  expect([input.value, code.value]).toEqual(['a1', 'a1'])
  await put('K7-QM', new Event('input'))
  expect(code.value).toBe('K7QM')
})

it('hydrates, ready for the phone’s autofill', () =>
  hydrate('<MtInputOtp model-value="12" />', { MtInputOtp }, () =>
    expect(screen.getByRole('textbox')).toHaveAttribute('autocomplete', 'one-time-code'),
  ))
