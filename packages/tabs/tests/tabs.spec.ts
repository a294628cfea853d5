import { useField, useForm, type FormInstance } from '@mortise/form'
import { MtTabPane, MtTabs } from '@mortise/tabs'
import { defineAsyncComponent, reactive, ref, type Component } from 'vue'
import {
  deferred,
  hydrate,
  render,
  screen,
  settle,
  toComponent,
  user,
} from '../../../tests/support/render'

const parts = { MtTabs, MtTabPane }
const Wrapped = toComponent('<MtTabPane label="Wrapped" name="w">Inside</MtTabPane>', parts)
const tab = (name: string | RegExp) => screen.getByRole('tab', { name })
const textsOf = (options = {}) =>
  screen.queryAllByRole('tab', options).map((each) => each.textContent!.trim())
const shown = () => textsOf({ selected: true })

async function show(template: string, scope = {}) {
  const wrapper = render(template, { ...parts, ...scope })
  await settle()
  return wrapper
}

describe('tabs', () => {
  it('show the first pane, keep each one’s state, and tell of a choice', async () => {
    const [click, change] = [jest.fn(), jest.fn()]
    await show(
      `<MtTabs type="" aria-label="Order" @tab-click="click" @tab-change="change">
        <MtTabPane label="A"><input /></MtTabPane><MtTabPane label="B" disabled />
        <MtTabPane label="C" lazy id="own">Late</MtTabPane></MtTabs>`,
      { click, change },
    )
    expect(screen.getByRole('tablist', { name: 'Order' })).toBeVisible()
    expect(screen.queryByText('Late')).toBeNull()
    await user.type(screen.getByRole('textbox'), 'kept')
    await user.click(tab('B'))
    await user.click(tab('C'))
    expect(screen.getByRole('tabpanel', { name: 'C' })).toHaveTextContent('Late')
    expect(tab('C')).toHaveAttribute('aria-controls', 'own')
    expect(click.mock.calls).toMatchObject([[{ paneName: '2', props: { label: 'C' } }, {}]])
    await user.keyboard('{ArrowRight}{Enter}{ArrowDown}{Alt>}{ArrowLeft}{/Alt}')
    expect(screen.getByRole('textbox')).toHaveValue('kept')
    expect(change.mock.calls).toEqual([['2'], ['0']])
  })

  it('follow v-for, v-if, v-show, wrappers and label slots, with numbers as names', async () => {
    const state = reactive({
      at: 0,
      rows: [
        { id: 0, n: 'a' },
        { id: 1, n: 'b' },
      ],
      is: false,
    })
    await show(
      `<MtTabs v-model="state.at" tab-position="left"><Wrapped v-if="state.is" />
        <MtTabPane v-for="{ id, n } in state.rows" :key="id" :name="id"><template #label>{{ n }}</template></MtTabPane>
        <MtTabPane v-show="state.is" label="Shown" name="s" /><MtTabPane :hidden="!state.is" label="Too" name="t" />
      </MtTabs>`,
      { state, Wrapped },
    )
    expect(textsOf()).toEqual(['a', 'b'])
    expect(screen.queryByRole('tabpanel')).toBeNull()
    await user.keyboard('{Tab}{ArrowDown}')
    expect(state.at).toBe(1)
    Object.assign(state, {
      is: true,
      rows: [
        { id: 1, n: 'B' },
        { id: 0, n: 'A' },
      ],
    })
    await settle()
    expect([textsOf(), shown()]).toEqual([['Wrapped', 'B', 'A', 'Shown', 'Too'], ['B']])
    state.at = 9
    await settle()
    expect([shown(), state.at]).toEqual([[], 9])
  })

  it('ask before-leave once, and heed only its answer to the last choice', async () => {
    const answers = [deferred(), deferred(), deferred(), deferred()]
    let asked = 0
    const ask = jest.fn(() => answers[asked++].promise)
    await show(
      `<MtTabs :before-leave="ask"><MtTabPane v-for="n in 'abc'" :name="n" :label="n" /></MtTabs>`,
      { ask },
    )
    await user.dblClick(tab('b'))
    await user.click(tab('c'))
    expect(ask.mock.calls).toEqual([
      ['b', 'a'],
      ['c', 'a'],
    ])
    answers[0].resolve(true)
    answers[1].resolve(false)
    await user.click(tab('b'))
    answers[2].reject('cancel')
    await user.click(tab('c'))
    expect(shown()).toEqual(['a'])
    answers[3].resolve()
    await settle()
    expect(shown()).toEqual(['c'])
  })

  it('close and add, and hand the place and the focus to a neighbour', async () => {
    const state = reactive({ at: 'b', names: ['a', 'b', 'c', 'd'] })
    const edit = (name: string, action: string) =>
      (state.names = action === 'add' ? ['new'] : state.names.filter((each) => each !== name))
    await show(
      `<MtTabs v-model="state.at" editable @edit="edit"><template #add-icon>+</template>
        <MtTabPane v-for="n in state.names" :key="n" :name="n" :label="n" /></MtTabs>`,
      { state, edit },
    )
    await user.keyboard('{Tab}{Delete}')
    expect([state.at, document.activeElement]).toEqual(['c', tab('c')])
    await user.click(screen.getByTitle('Close a'))
    await user.click(screen.getByRole('button', { name: 'Close c' }))
    expect(tab('d')).toHaveFocus()
    await user.keyboard('{Delete}')
    expect(screen.getByRole('button', { name: 'Add a tab' })).toHaveFocus()
    await user.keyboard('{Enter}')
    expect(textsOf()).toEqual(['new'])
  })

  it('have their labels in server HTML', () =>
    hydrate(
      `<MtTabs model-value="w" closable><MtTabPane name="a" lazy><template #label><b>Bold</b></template>Late</MtTabPane>
        <Wrapped /><MtTabPane label="Bare" /></MtTabs>`,
      { ...parts, Wrapped },
      () => {
        expect(textsOf()).toEqual(['Bold', 'Wrapped', 'Bare'])
        expect(screen.getByRole('tabpanel', { name: 'Wrapped' })).toHaveTextContent('Inside')
      },
    ))
})

describe('a form in tabs', () => {
  const item = (key: string, more = '') =>
    `<MtFormItem prop="${key}" label="${key}" required ${more}><MtInput v-model="model.${key}" /></MtFormItem>`
  const field = (name: string) => screen.getByRole('textbox', { name })
  const marked = () => textsOf({ name: /Has errors/, hidden: true }).map((text) => text[0])
  const fallback = () => document.querySelector('.mt-form__errors')

  const NESTED = `<MtTabs><MtTabPane label="A">${item('a')}</MtTabPane>
    <MtTabPane label="B" lazy><MtTabs><MtTabPane label="X">Text</MtTabPane>
      <MtTabPane label="Y" lazy>${item('b')}</MtTabPane></MtTabs></MtTabPane>
    <MtTabPane label="C">${item('c')}</MtTabPane></MtTabs>`

  async function showForm(body: string, attributes = '', scope = {}, values = {}) {
    const model = reactive({ a: 'set', b: '', c: '', ...values })
    const wrapper = await show(
      `<div><MtForm ref="form" :model="model" ${attributes}>${body}<button>Save</button></MtForm><button>Footer</button></div>`,
      { model, ...scope },
    )
    const added: string[] = []
    new MutationObserver((records) => {
      for (const { addedNodes } of records)
        for (const node of addedNodes) added.push((node as Element).className)
    }).observe(wrapper.element, { subtree: true, childList: true })
    const flashed = () => added.includes('mt-form__errors')
    return { form: wrapper.vm.$refs.form as FormInstance<typeof model>, model, flashed }
  }

  it('marks tabs, and opens nested lazy ones for the first error', async () => {
    const { form, flashed } = await showForm(NESTED)
    await form.submit()
    expect(field('b')).toHaveFocus()
    expect([marked(), flashed()]).toEqual([['B', 'C', 'Y'], false])
    await user.keyboard('x')
    expect(marked()).toEqual(['C'])
    await user.keyboard('{Enter}')
    expect(field('c')).toHaveFocus()
    form.resetFields()
    await settle()
    expect([marked(), flashed()]).toEqual([[], false])
  })

  it('follows the summary’s links and scrollToField', async () => {
    const { form } = await showForm(`<MtErrorSummary />${NESTED}`)
    form.scrollToField('b')
    await settle()
    expect(field('b')).toBeVisible()
    await form.submit()
    await user.click(screen.getAllByRole('link')[1])
    expect(field('c')).toHaveFocus()
  })

  it('leads to the errors that a handler sets, and shows those set later', async () => {
    const save = () => form.setErrors({ c: 'Taken' })
    const { form, flashed } = await showForm(NESTED, '@submit="save"', { save }, { b: '1', c: '1' })
    await form.submit()
    expect(field('c')).toHaveFocus()
    await user.click(screen.getByText('Footer'))
    form.setErrors({ c: '', b: 'Wrong' })
    await settle()
    expect([screen.getByText('Footer'), flashed()]).toEqual([document.activeElement, false])
    expect(screen.getByText('Wrong')).toBeVisible()
  })

  it('opens a tab for validate() only if no error is in view, and leaves focus', async () => {
    const { form } = await showForm(NESTED)
    await user.click(screen.getByText('Footer'))
    await form.validateField('c', () => {})
    expect(shown()).toEqual(['A'])
    await form.validate(() => {})
    expect(field('b')).toBeVisible()
    expect(screen.getByText('Footer')).toHaveFocus()
    await user.click(tab(/^C/))
    await form.validate(() => {})
    expect(field('c')).toBeVisible()
    await user.click(tab('A'))
    await user.click(field('a'))
    await form.validate(() => {})
    expect(field('b')).toHaveFocus()
  })

  it('takes focus for validate() with scroll-to-error', async () => {
    const { form } = await showForm(NESTED, 'scroll-to-error')
    await form.validate(() => {})
    expect(field('b')).toHaveFocus()
  })

  it('waits for an async component in a lazy pane, until a reset', async () => {
    const loaded = deferred<Component>()
    const Late = defineAsyncComponent(() => loaded.promise as Promise<Component>)
    const save = jest.fn()
    const { form, model } = await showForm(
      '<MtTabs><MtTabPane label="A" /><MtTabPane label="B" lazy><Late /><hr /></MtTabPane></MtTabs>',
      '@submit="save"',
      { Late, save },
    )
    const dropped = form.submit()
    await settle()
    form.resetFields()
    expect((await dropped).valid).toBe(false)
    const submitted = form.submit()
    await settle()
    loaded.resolve(toComponent(item('b'), { model }))
    await submitted
    expect(field('b')).toHaveFocus()
    expect(save).not.toHaveBeenCalled()
  })

  it('keeps the content of a pane that it mounted up to date', async () => {
    const state = reactive({ rows: [{ text: 'Old' }] })
    const { form } = await showForm(
      `<MtTabs><MtTabPane label="A" /><MtTabPane v-for="{ text } in state.rows" label="B" lazy>
        <p>{{ text }}</p>${item('b', `v-if="text === 'Old'"`)}</MtTabPane></MtTabs>`,
      '',
      { state },
    )
    await form.submit()
    state.rows = [{ text: 'New' }]
    await settle()
    expect(screen.getByText('New')).toBeVisible()
    expect([marked(), (await form.submit()).valid]).toEqual([[], true])
  })

  it.each([
    ['a disabled tab', '', 'disabled', ''],
    ['a hidden item', '', '', 'v-show="false"'],
    ['a model that refuses', 'model-value="0" @update:model-value="() => {}"', '', ''],
  ])('says at its end what stays hidden by %s', async (_, onTabs, onPane, onItem) => {
    const { form } = await showForm(
      `<MtTabs ${onTabs}><MtTabPane label="A" /><MtTabPane label="B" ${onPane}>${item('b', onItem)}</MtTabPane></MtTabs>`,
    )
    await form.submit()
    await settle()
    expect(fallback()).toHaveTextContent('required')
  })

  it('waits for a model that follows late, as a route does', async () => {
    const route = reactive({ at: '0' })
    const go = (name: string) => setTimeout(() => (route.at = name), 10)
    const body = NESTED.replace(
      '<MtTabs',
      '<MtTabs :model-value="route.at" @update:model-value="go"',
    )
    const { form, flashed } = await showForm(body, '', { route, go })
    await form.submit()
    expect([document.activeElement, flashed()]).toEqual([field('b'), false])
  })

  it('opens the first of several forms, and ignores one in a dialog', async () => {
    const pane = (label: string, key: string, tag = 'div') =>
      `<MtTabPane label="${label}"><${tag}><MtForm ref="${key}" :model="model">${item(key)}</MtForm></${tag}></MtTabPane>`
    const wrapper = await show(
      `<MtTabs>${pane('A', 'a', 'dialog')}${pane('B', 'b')}${pane('C', 'c')}</MtTabs>`,
      { model: reactive({ a: '', b: '', c: '' }) },
    )
    const forms = Object.values(wrapper.vm.$refs) as FormInstance[]
    await Promise.allSettled(forms.map((form) => form.validate()))
    expect(marked()).toEqual(['B', 'C'])
    expect(field('b')).toBeVisible()
  })

  it('works with useForm alone', async () => {
    const form = ref<FormInstance<{ b: string }>>()
    render(
      '<MtTabs><MtTabPane label="A" /><MtTabPane label="B"><input aria-label="b" v-bind="b.attrs" /></MtTabPane></MtTabs>',
      () => {
        const own = (form.value = useForm({ initialValues: { b: '' }, rules: { b: 'required' } }))
        return { b: useField('b', { form: own }) }
      },
      { components: parts },
    )
    await form.value!.submit()
    expect([marked(), document.activeElement]).toEqual([['B'], field('b')])
  })
})
