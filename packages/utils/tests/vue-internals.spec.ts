import {
  endComposition,
  isServerRender,
  slotOutlet,
  useApp,
  useErrorReporter,
  useOwner,
  useRawProps,
  withChildren,
} from '@mortise/utils/internal'
import { fireEvent } from '@testing-library/dom'
import { createApp, defineComponent, h, onErrorCaptured, ref, type VNode } from 'vue'
import { render, renderOnServer, screen, settle } from '../../../tests/support/render'

it('knows the component and the app in a setup, and neither outside one', () => {
  let found: unknown[] = []
  const app = createApp({ setup: () => ((found = [useOwner(), useApp()]), () => h('p')) })
  const root = app.mount(document.createElement('div'))
  expect([found[0] === root, found[1] === app]).toEqual([true, true])
  expect([useOwner(), useApp()]).toEqual([undefined, undefined])
  app.unmount()
})

it('tells a server’s render from a browser’s', async () => {
  const setup = () => ({ onServer: isServerRender() })
  expect(await renderOnServer('{{ onServer }}', setup)).toBe('true')
  expect([render('<p>{{ onServer }}</p>', setup).text(), isServerRender()]).toEqual([
    'false',
    false,
  ])
})

it('reports a fault to the hooks above and to the app, and does not throw', () => {
  const [captured, errorHandler, fault] = [jest.fn(), jest.fn(), new Error('Down')]
  let report!: (error: unknown) => void
  const Child = defineComponent(() => ((report = useErrorReporter()), () => null))
  render('<component :is="Child" />', () => (onErrorCaptured(captured), { Child }), {
    config: { errorHandler },
  })
  report(fault)
  expect([captured.mock.calls[0][0], errorHandler.mock.calls[0][0]]).toEqual([fault, fault])
})

it('sees a prop that is undefined, and a listener that the parent has just replaced', async () => {
  const listener = ref(() => 1)
  let rawProps!: () => Record<string, unknown>
  const Child = defineComponent(() => ((rawProps = useRawProps()), () => null), {
    props: { value: { type: String }, other: { type: String } },
    emits: ['go'],
  })
  render('<Child :value="undefined" :onGo="listener" />', { Child, listener })
  listener.value = () => 2
  await settle()
  expect(['value' in rawProps(), 'other' in rawProps()]).toEqual([true, false])
  expect(rawProps().onGo).toBe(listener.value)
})

it('renders a slot whose compiled children were changed, at each update', async () => {
  const count = ref(0)
  const Stamp = defineComponent((_, { slots }) => () => {
    const outlet = slotOutlet(slots, 'default', { count: count.value })
    const [paragraph] = outlet.children as VNode[]
    const marked = withChildren(paragraph, [
      h('i', count.value),
      ...(paragraph.children as VNode[]),
    ])
    return withChildren(outlet, [marked])
  })
  const page = render('<Stamp v-slot="{ count }"><p><b>-</b><u>{{ count }}</u></p></Stamp>', {
    Stamp,
  })
  count.value++
  await settle()
  expect(page.text()).toBe('1-1')
})

it('makes `v-model` take the text that is being composed', () => {
  const text = ref('')
  render('<input v-model="text" />', { text })
  fireEvent.compositionStart(screen.getByRole('textbox'))
  fireEvent.input(screen.getByRole('textbox'), { target: { value: '한' } })
  expect(text.value).toBe('')
  endComposition(screen.getByRole('textbox'))
  expect(text.value).toBe('한')
})
