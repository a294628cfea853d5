// What every control promises, in one place.
import * as ui from '@mortise/ui'
import { reactive } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const parts = Object.fromEntries(Object.entries(ui).filter(([name]) => name.startsWith('Mt')))
const OPTIONS = `:options="['a', 'b']"`

describe.each([
  ['MtInput', 'textbox', '', 'a', ['a']],
  ['MtInput type="textarea"', 'textbox', '', 'a', ['a']],
  ['MtInputNumber locale="de"', 'spinbutton', null, 1234.5, ['1234.5']],
  ['MtCheckbox', 'checkbox', null, true, ['true']],
  [`MtCheckboxGroup ${OPTIONS}`, 'group', [], ['a', 'b'], ['a', 'b']],
  [`MtRadioGroup ${OPTIONS}`, 'radiogroup', null, 'b', ['b']],
  ['MtSwitch active-value="yes"', 'switch', null, 'yes', ['yes']],
  [`MtSelect ${OPTIONS}`, 'combobox', null, 'b', ['b']],
  [`MtSelect multiple ${OPTIONS}`, 'combobox', [], ['b', 'a'], ['b', 'a']],
])('%s', (tag, role, empty, value, posted) => {
  const control = `<${tag} v-model="model.a" name="n" />`
  const inForm = (attributes = '') =>
    `<MtForm :model="model" ${attributes}><MtFormItem prop="a" label="Field" hint="Help" required>${control}</MtFormItem><button>Go</button></MtForm>`
  const named = () => screen.getByRole(role, { name: 'Field' })
  const post = () => new FormData(document.querySelector('form')!).getAll('n')

  it('posts its name and value alone in a native form', () => {
    render(`<form>${control}</form>`, { ...parts, model: { a: value } })
    expect(post()).toEqual(posted)
  })

  it('is named, described and filled in server HTML, and hydrates', async () => {
    await hydrate(inForm(), { ...parts, model: { a: value } }, () => {
      expect(named()).toHaveAccessibleDescription(/Help/)
      expect(post()).toEqual(posted)
      expect(document.querySelector('[style]')).toBeNull()
    })
  })

  it('takes focus and the message when it fails, and recovers', async () => {
    const model = reactive({ a: empty as unknown })
    render(inForm(), { ...parts, model })
    await user.click(screen.getByText('Go'))
    expect(named()).toContainElement(document.activeElement as HTMLElement)
    expect(document.activeElement!.closest('[aria-invalid=true]')).not.toBeNull()
    expect(named()).toHaveAccessibleDescription(/Field is required/)
    model.a = value
    await settle()
    expect(document.querySelector('[aria-invalid]')).toBeNull()
  })

  it('follows the form’s size and disabled', () => {
    render(inForm('size="small" disabled'), { ...parts, model: { a: value } })
    for (const native of document.querySelectorAll('input,textarea')) expect(native).toBeDisabled()
    expect(
      new Set(
        [...document.querySelectorAll<HTMLElement>('[data-size]')].map(
          ({ dataset }) => dataset.size,
        ),
      ),
    ).toEqual(new Set(['small']))
    expect(post()).toEqual([])
  })
})
