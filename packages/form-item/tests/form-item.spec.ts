import type { FormItemInstance } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { h, reactive, ref } from 'vue'
import { hydrate, render, screen, settle, takeLogged, user } from '../../../tests/support/render'

const control = () => screen.getByRole('textbox', { name: 'Name' })

describe.each([
  '<MtInput v-model="model.a" />',
  '<MtInput id="own" v-model="model.a" />',
  '<input v-model="model.a" />',
  '<div><span>Mr</span><textarea id="own" v-model="model.a" /></div>',
  '<template #default="{ attrs }"><input v-model="model.a" v-bind="attrs" /></template>',
])('%s', (slot) => {
  it('is tied to label, hint and error in server HTML, and hydrates', async () => {
    await hydrate(
      `<MtForm :model="model" :rules="{ a: 'required' }"><MtFormItem prop="a" label="Name" hint="Help" error="Wrong">${slot}</MtFormItem></MtForm>`,
      { model: { a: '' } },
      () => {
        expect(document.querySelector('label')!.control).toBe(control())
        expect(control()).toHaveAccessibleDescription('Wrong Help')
        expect(control()).toBeInvalid()
        expect(control()).toBeRequired()
        expect(document.querySelector('[style]')).toBeNull()
      },
    )
  })
})

const Unaware = (
  props: { modelValue: string },
  { emit }: { emit(name: string, value: string): void },
) =>
  h(
    'p',
    h('input', {
      value: props.modelValue,
      onInput: (event: Event) =>
        emit('update:modelValue', (event.target as HTMLInputElement).value),
    }),
  )

it.each([
  '<input v-model="model.a" />',
  '<p><input v-model="model.a" /></p>',
  '<Unaware v-model="model.a" />',
])('%s validates with no wiring, and its error is announced', async (slot) => {
  render(
    `<MtForm :model="model"><MtFormItem prop="a" label="Name" required>${slot}</MtFormItem></MtForm>`,
    { model: reactive({ a: '' }), Unaware },
  )
  const region = document.querySelector('[aria-live=polite]')
  await user.type(control(), '{Tab}')
  expect(region).toHaveTextContent('Name is required')
  expect(control()).toBeInvalid()
  expect(control()).toHaveAccessibleDescription('Name is required')
  await user.type(control(), 'x')
  expect(control()).toBeValid()
  expect(control()).not.toHaveAccessibleDescription()
})

it('takes focus that moves within it for no blur, and gives ids to one control only', async () => {
  render(
    '<MtFormItem value="" label="Name" required><MtInput /><MtInput aria-label="Second" /><MtInput /></MtFormItem>',
  )
  const boxes = screen.getAllByRole('textbox')
  await user.type(boxes[0], '{Tab}{Tab}')
  expect(screen.queryByText('Name is required')).toBeNull()
  await user.tab()
  expect(screen.getByText('Name is required')).toBeVisible()
  expect(boxes.filter(({ id }) => id)).toEqual([boxes[0]])
  expect(boxes[1]).toHaveAccessibleName('Second')
  expect(boxes[2]).toHaveAccessibleName('Name')
})

it('names the control given by `for`, a wrapped one with its own id, and one that is swapped in', async () => {
  const first = ref(true)
  const Wrapped = () => h(MtInput, { id: 'deep' })
  render(
    `<MtFormItem label="For" for="second"><MtInput /><MtInput id="second" /></MtFormItem>
     <MtFormItem label="Deep"><Wrapped /></MtFormItem>
     <MtFormItem label="Swap"><MtInput v-if="first" /><MtInput v-else name="new" /></MtFormItem>`,
    { first, Wrapped },
  )
  first.value = false
  await settle()
  expect([...document.querySelectorAll('label')].map(({ control }) => control)).toMatchObject([
    { id: 'second' },
    { id: 'deep' },
    { name: 'new' },
  ])
})

it.each([
  [
    'in a form',
    '<MtForm :model="model"><MtFormItem ref="item" :prop="[\'a\']" label="Name" rules="email" /></MtForm>',
    '',
  ],
  ['on its own', '<MtFormItem ref="item" :value="model.a" label="Name" rules="email" />', 'x'],
])('has methods %s', async (_, template, afterReset) => {
  const [model, item] = [reactive({ a: '' }), ref<FormItemInstance>()]
  render(template, { model, item })
  for (const clear of ['clearValidate', 'resetField'] as const) {
    model.a = 'x'
    await expect(item.value!.validate()).rejects.toBeDefined()
    await settle()
    expect(screen.getByText('Name must be a valid email address')).toBeVisible()
    item.value![clear]()
    await settle()
    expect(screen.queryByText(/must/)).toBeNull()
  }
  expect(model.a).toBe(afterReset)
})

it('passes when it only lays out, and warns of rules that it cannot run', async () => {
  const [item, callback] = [ref<FormItemInstance>(), jest.fn()]
  render('<MtFormItem ref="item" /><MtFormItem prop="a" label="Name" />', { item })
  expect(await item.value!.validate(callback)).toBe(true)
  expect(callback).toHaveBeenCalledWith(true)
  expect(takeLogged()).toContain('MtFormItem "Name" checks nothing')
})

it('lets `required` overrule the rules, and takes its name from the label slot', async () => {
  render(`
    <MtForm :model="{ a: '', b: '', c: '' }" :rules="{ a: 'required' }" label-suffix=":">
      <MtFormItem prop="a" label="A" :required="false"><MtInput /></MtFormItem>
      <MtFormItem prop="b" required label-width="80">
        <template #label><b>Name</b></template><template #hint>Help</template>
        <template #error="{ error }">{{ error }}!</template><MtInput />
      </MtFormItem>
      <MtFormItem prop="c" required :show-message="false"><MtInput aria-label="C" /></MtFormItem>
    </MtForm>`)
  await user.type(screen.getByLabelText('A:'), '{Enter}')
  expect(screen.getByLabelText('A:')).toBeValid()
  expect(control()).toHaveAccessibleDescription('Name is required! Help')
  expect(screen.getByLabelText('C')).toHaveAccessibleDescription('This field is required')
})

it('draws a different status icon for an error and for success', async () => {
  const wrapper = render(
    '<MtForm :model="model" status-icon><MtFormItem prop="a" label="Name" required><MtInput v-model="model.a" /></MtFormItem></MtForm>',
    { model: reactive({ a: '' }) },
  )
  expect(wrapper.find('svg').exists()).toBe(false)
  await user.type(control(), '{Tab}')
  const error = wrapper.get('svg').html()
  await user.type(control(), 'x')
  expect(wrapper.get('svg').html()).not.toBe(error)
})

it.each([
  ['', '<template #default="{ attrs }"><select /><input v-bind="attrs" /></template>'],
  ['for="own"', '<select /><input id="own" />'],
])('names the control that was chosen (%s), and no other', async (attributes, slot) => {
  await hydrate(
    `<MtFormItem label="Name" hint="Help" ${attributes}>${slot}</MtFormItem>`,
    {},
    () => {
      expect(control()).toHaveAccessibleDescription('Help')
      expect(screen.getByRole('combobox').attributes).toHaveLength(0)
    },
  )
})

it('leaves a plain input its typed text and its own attributes', async () => {
  render(
    '<MtFormItem :value="text" label="Name" :rules="{ min: 9 }"><input value="a" aria-required="true" @change="text = $event.target.value" /></MtFormItem>',
    { text: ref('a') },
  )
  await user.type(control(), 'b{Tab}')
  expect(control()).toBeInvalid()
  expect(control()).toHaveValue('ab')
  expect(control()).toBeRequired()
})

it('finds a control that appears inside a component', async () => {
  const shown = ref(false)
  render('<MtFormItem label="Name"><Transition><input v-if="shown" /></Transition></MtFormItem>', {
    shown,
  })
  shown.value = true
  await settle()
  expect(control()).toBeVisible()
})

it('calls the field what its label slot says now', async () => {
  const name = ref('First')
  render(
    '<MtFormItem value="" required><template #label>{{ name }}</template><MtInput /></MtFormItem>',
    { name },
  )
  await user.type(screen.getByRole('textbox'), '{Tab}')
  name.value = 'Name'
  await settle()
  expect(control()).toHaveAccessibleDescription('Name is required')
})

it('renders no other component of its slot for a keystroke', async () => {
  const updated = jest.fn()
  const Other = { template: '<p><slot /></p>', updated }
  render('<MtFormItem label="Name"><MtInput v-model="text" /><Other>Text</Other></MtFormItem>', {
    Other,
    text: ref(''),
  })
  await user.type(control(), 'ab')
  expect(updated).not.toHaveBeenCalled()
})

it('shows an inline message once, beside the control, unless the item says otherwise', async () => {
  const template = `<MtForm inline-message>
    <MtFormItem label="Name" error="Taken" label-position="top"><MtInput /></MtFormItem>
    <MtFormItem label="Code" error="Short"><MtInput /><template #error="{ error }">Too {{ error }}</template></MtFormItem>
    <MtFormItem label="City" error="Unknown" :inline-message="false"><MtInput /></MtFormItem>
  </MtForm>`
  await hydrate(template, {})
  render(template)
  await settle()
  expect(control()).toHaveAccessibleDescription('Taken')
  const isBeside = (text: string) =>
    !!screen.getByText(text).parentElement!.querySelector(':scope > .mt-input')
  expect(['Taken', 'Too Short', 'Unknown'].map(isBeside)).toEqual([true, true, false])
})

describe('measuring labels', () => {
  const observers = new Set<Observer>()
  class Observer {
    constructor(readonly report: (entries: object[]) => void) {
      observers.add(this)
    }
    observe() {}
    unobserve() {}
    disconnect = () => observers.delete(this)
  }
  const frame = () => settle().then(() => new Promise(requestAnimationFrame))
  const width = () => document.querySelector('form')!.style.getPropertyValue('--mt-label-fit')

  beforeEach(() => {
    Object.assign(globalThis, { ResizeObserver: Observer })
    jest.spyOn(HTMLElement.prototype, 'offsetWidth', 'get').mockImplementation(function (
      this: HTMLElement,
    ) {
      return this.closest('[hidden]')
        ? 0
        : this.matches('label')
          ? this.textContent.length * 10
          : 1000
    })
  })
  afterEach(() => {
    Object.assign(globalThis, { ResizeObserver: undefined })
    jest.restoreAllMocks()
  })

  it('is left out where CSS does the work, or labels share no width', async () => {
    const item = '<MtFormItem label="Name" />'
    const wrapped = `<div class="column">${item}</div>`
    render(
      `<MtForm :model="{ rows: [] }">
        ${item}<div>${item}</div><MtFieldArray prop="rows"><div>${item}</div></MtFieldArray>
        <MtFormItem label="Outer">${wrapped}</MtFormItem>
        <div class="column"><MtFormItem label="Own" label-width="80" /></div>
      </MtForm>
      <MtForm inline>${wrapped}</MtForm>
      <MtForm label-width="80">${wrapped}</MtForm>
      <MtForm label-position="top">${wrapped}</MtForm>`,
    )
    await frame()
    expect(observers.size).toBe(0)
  })

  it('has one observer, remembers a hidden tab, and stops when it is not needed', async () => {
    const state = reactive({ hidden: true, width: 'auto' })
    const view = render(
      `<MtForm :label-width="state.width">
        <MtFormItem label="Name" />
        <div class="tab" :hidden="state.hidden"><MtFormItem label="Postcode" /></div>
      </MtForm>`,
      { state },
    )
    const after = async (change: Partial<typeof state>) => {
      Object.assign(state, change)
      const entry = { target: document.querySelector('label'), contentRect: {} }
      for (const each of observers) each.report([entry])
      await frame()
      return [width(), observers.size]
    }
    expect(await after({})).toEqual(['minmax(0, 41px)', 1])
    expect(await after({ hidden: false })).toEqual(['minmax(0, 81px)', 1])
    expect(await after({ hidden: true })).toEqual(['minmax(0, 81px)', 1])
    expect(await after({ width: '80' })).toEqual(['', 0])
    expect(await after({ width: 'auto' })).toEqual(['minmax(0, 41px)', 1])
    view.unmount()
    expect(observers.size).toBe(0)
  })
})
