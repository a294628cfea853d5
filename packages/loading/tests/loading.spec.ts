import { MtLoading } from '@mortise/loading'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { render, screen, settle, user } from '../../../tests/support/render'

const withDirective = { plugins: [MtLoading] }

it('makes its element busy and inert, late content too, and undoes all but the app’s own', async () => {
  const [busy, late] = [ref<unknown>(false), ref(false)]
  const { element } = render(
    '<div v-loading="busy"><button>Go</button><p inert>Own</p><b v-if="late">Late</b></div>',
    { busy, late },
    withDirective,
  )
  await user.tab()
  busy.value = true
  await settle()
  expect(screen.getByRole('status')).toHaveTextContent('Loading…')
  ;[busy.value, late.value] = [{ text: '<i>Soon</i>' }, true]
  await settle()
  expect(screen.getByRole('status')).toHaveTextContent('<i>Soon</i>')
  expect([element.getAttribute('aria-busy'), element.querySelectorAll('[inert]').length]).toEqual([
    'true',
    3,
  ])
  expect(screen.getByText('Go')).not.toHaveFocus()
  busy.value = false
  await settle()
  expect(element.outerHTML).toBe('<div><button>Go</button><p inert="">Own</p><b>Late</b></div>')
  expect(screen.getByText('Go')).toHaveFocus()
})

it('stays when a text replaces the content, and until the last of two covers ends', async () => {
  const text = ref('One')
  const { element } = render(
    '<div v-loading="true" mt-loading-text="Wait">{{ text }}</div>',
    { text },
    withDirective,
  )
  MtLoading.service({ target: element as HTMLElement }).close()
  text.value = 'Two'
  await settle()
  expect(screen.getByRole('status')).toHaveTextContent('Wait')
  expect(element).toHaveAttribute('aria-busy')
})

it('uncovers the window when its element is unmounted', async () => {
  const wrapper = render('<p v-loading.fullscreen.lock="true" />', {}, withDirective)
  await settle()
  await user.keyboard('{Escape}')
  expect(screen.getByRole('dialog', { name: 'Loading…' })).toBeVisible()
  wrapper.unmount()
  await settle()
  expect(screen.queryByRole('dialog')).toBeNull()
})

it('has one cover of the window, which any handle closes', async () => {
  const [first, second] = [MtLoading.service(), MtLoading.service()]
  first.setText('Nearly')
  await settle()
  expect(screen.getByRole('status')).toHaveTextContent('Nearly')
  second.close()
  await settle()
  expect(document.body.innerHTML).toBe('')
})

it('names a target that is not there', () => {
  expect(() => MtLoading.service({ target: '#none' })).toThrow('no element on the page: #none')
})

it('hydrates, and covers then', async () => {
  const app = () => createSSRApp({ template: '<div v-loading="true">Text</div>' }).use(MtLoading)
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = await renderToString(app())
  const client = app()
  client.mount(root)
  expect(screen.getByRole('status')).toBeVisible()
  client.unmount()
  root.remove()
})
