import {
  endComposition,
  isServerRender,
  slotOutlet,
  useApp,
  useErrorReporter,
  useOwner,
  useRawProps,
  wasPassed,
  withChildren,
} from '@mortise/utils/internal'
import { fireEvent } from '@testing-library/dom'
import { createApp, defineComponent, h, onErrorCaptured, ref } from 'vue'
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
  let passed!: boolean[]
  const Child = defineComponent(
    () => ((rawProps = useRawProps()), (passed = ['value', 'other'].map(wasPassed)), () => null),
    {
      props: { value: { type: String }, other: { type: String } },
      emits: ['go'],
    },
  )
  render('<Child :value="undefined" :onGo="listener" />', { Child, listener })
  listener.value = () => 2
  await settle()
  expect(passed).toEqual([true, false])
  expect(rawProps().onGo).toBe(listener.value)
})

it('renders a slot from a function, at each update', async () => {
  const count = ref(0)
  const Outlet = defineComponent(
    (_, { slots }) =>
      () =>
        slotOutlet(slots, 'default'),
  )
  const page = render('<p><Outlet>{{ count }}</Outlet></p>', { Outlet, count })
  count.value++
  await settle()
  expect(page.text()).toBe('1')
})

it('gives a node other children on a server, and leaves the first alone', async () => {
  const node = h('p', { id: 'a' }, [h('b')])
  const Both = () => [withChildren(node, [h('i')]), node]
  expect(await renderOnServer('<Both />', { Both })).toContain(
    '<p id="a"><i></i></p><p id="a"><b></b></p>',
  )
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
