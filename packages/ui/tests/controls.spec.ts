// What every control promises on a server and to a form. `tests/contract` has the browser's part.
import * as ui from '@mortise/ui'
import { createSSRApp, reactive } from 'vue'
import { controlNames } from '../../../tests/contract/find'
import { nameOf } from '../../../tests/contract/fixture'
import {
  hydrate,
  render,
  renderOnServer,
  screen,
  settle,
  toComponent,
  user,
} from '../../../tests/support/render'
import { fixtures } from './fixtures'

it('every control has a fixture, in a `tests/*.contract.ts` of its package', () => {
  expect(new Set(fixtures.map(({ component }) => component))).toEqual(new Set(controlNames()))
})

describe.each(fixtures.map((each) => [nameOf(each), each] as const))('%s', (_, fixture) => {
  const { component, props, role, empty } = fixture
  const { value, posts: posted } = fixture.samples[1]
  const parts = { [component]: ui[component as 'MtInput'], props }
  const control = `<${component} v-model="model.a" v-bind="props" name="n" />`
  const inForm = (attributes = '') =>
    `<MtForm :model="model" ${attributes}><MtFormItem prop="a" label="Field" hint="Help" required>${control}</MtFormItem><button>Go</button></MtForm>`
  const named = () => screen.getByRole(role, { name: /^Field/ })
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

  it('takes in what was entered before it hydrated', async () => {
    const model = reactive({ a: empty })
    const root = document.body.appendChild(document.createElement('div'))
    const [first] = fixture.samples
    // The server's HTML for that value says what a person would have had to enter.
    root.innerHTML = await renderOnServer(inForm(), { ...parts, model: { a: first.value } })
    const natives = () => [
      ...root.querySelectorAll<HTMLInputElement>('input:not([type=hidden]),textarea'),
    ]
    const entered = natives().map(({ value, checked }) => ({ value, checked }))
    root.innerHTML = await renderOnServer(inForm(), { ...parts, model })
    const canBeEntered = natives().some(
      (each, at) => each.value !== entered[at].value || each.checked !== entered[at].checked,
    )
    natives().forEach((each, at) => Object.assign(each, entered[at]))
    const app = createSSRApp(toComponent(inForm(), { ...parts, model }))
    app.mount(root)
    await settle()
    const shown = fixture.read(root, props ?? {})
    app.unmount()
    root.remove()
    const expected = canBeEntered ? first.value : empty
    expect([model.a, shown]).toEqual([expected, expected])
  })

  it('takes focus and the message when it fails, and recovers', async () => {
    const model = reactive({ a: empty as unknown })
    render(inForm(), { ...parts, model })
    await user.click(screen.getByText('Go'))
    expect(named()).toContainElement(document.activeElement as HTMLElement)
    // ARIA has no "invalid" for a radio on its own.
    expect(!!document.activeElement!.closest('[aria-invalid=true]')).toBe(role !== 'radio')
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
