import { MtMenu, MtMenuItem, MtMenuItemGroup, MtSubMenu, type MenuInstance } from '@mortise/menu'
import { reactive } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const parts = { MtMenu, MtMenuItem, MtMenuItemGroup, MtSubMenu }
const ITEMS = `<MtMenuItem :index="1"><i /><template #title>Home</template></MtMenuItem>
  <MtSubMenu index="a"><template #title>A</template>
    <MtMenuItemGroup title="Group"><MtMenuItem index="a1">A1</MtMenuItem></MtMenuItemGroup>
    <MtSubMenu index="b"><template #title>B</template><MtMenuItem index="b1">B1</MtMenuItem></MtSubMenu>
  </MtSubMenu>
  <MtMenuItem index="off" href="/off" disabled>Off</MtMenuItem>
  <MtSubMenu index="c"><template #title>C</template><MtMenuItem index="c1">C1</MtMenuItem></MtSubMenu>`

const button = (name: string) => screen.getByRole('button', { name })
const link = (name: string) => screen.getByRole('link', { name })
const textsOf = (selector: string) =>
  [...document.querySelectorAll(selector)].map((each) => each.textContent)
const current = () => textsOf('[aria-current]')
const opened = () => textsOf('[aria-expanded=true]')

async function show(attributes: string, scope = {}, body = ITEMS, global = {}) {
  const events: unknown[] = []
  const log = (type: string, path: string[]) => events.push(`${type} ${path}`)
  const listeners = ['open', 'close', 'select'].map(
    (type) => `@${type}="(_, path) => log('${type}', path)"`,
  )
  const wrapper = render(
    `<MtMenu ref="menu" ${attributes} ${listeners.join(' ')}>${body}</MtMenu><button>Outside</button>`,
    { ...parts, log, ...scope },
    global,
  )
  await settle()
  return { events, menu: wrapper.vm.$refs.menu as MenuInstance }
}

async function routerAt(path: string) {
  const routes = [{ path: '/:all(.*)', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push(path)
  return router
}

afterEach(() => jest.useRealTimers())

it('opens the active branch, and tells of what a person does', async () => {
  const state = reactive({ at: 'b1', collapse: false })
  const { events, menu } = await show(
    `:default-active="state.at" :default-openeds="['c']" :collapse="state.collapse"`,
    { state },
  )
  expect([current(), opened()]).toEqual([['B1'], ['A', 'B', 'C']])
  for (const name of ['C', 'A1', 'B', 'B']) await user.click(button(name))
  await user.click(link('Off'))
  expect(events).toEqual(['close c', 'select a,a1', 'close a,b', 'open a,b'])
  expect(current()).toEqual(['A1'])
  Object.assign(state, { at: '1', collapse: true })
  await settle()
  expect([current(), opened()]).toEqual([['Home'], []])
  state.collapse = false
  await settle()
  expect(opened()).toEqual(['A', 'B'])
  menu.close('b')
  menu.updateActiveIndex('c1')
  await settle()
  expect([current(), opened()]).toEqual([['C1'], ['A', 'C']])
})

it('keeps one branch open with unique-opened, and moves by the arrow keys', async () => {
  const { menu } = await show('unique-opened')
  await user.keyboard('{Tab}{End}{ArrowRight}')
  expect(button('C1')).toHaveFocus()
  await user.keyboard('{ArrowLeft}{ArrowUp}{Enter}')
  expect([document.activeElement, opened()]).toEqual([button('A'), ['A']])
  await user.click(button('C'))
  menu.open('b')
  await settle()
  expect(opened()).toEqual(['A', 'B'])
})

it('follows the router through recursive wrappers that come late', async () => {
  const Branch = {
    name: 'Branch',
    components: parts,
    props: ['node'],
    template: `<div><MtSubMenu v-if="node.children" :index="node.path"><template #title>{{ node.path }}</template>
      <Branch v-for="each in node.children" :node="each" /></MtSubMenu>
      <MtMenuItem v-else :index="node.path">{{ node.path }}</MtMenuItem></div>`,
  }
  const router = await routerAt('/users/7')
  router.beforeEach(({ path }) => path !== '/locked')
  const state = reactive({ nodes: [] as object[], at: '' })
  const body = '<Branch v-for="node in state.nodes" :node="node" />'
  const { events } = await show('router :default-active="state.at"', { Branch, state }, body, {
    plugins: [router],
  })
  const children = ['/users', '/users?new', '/locked'].map((path) => ({ path }))
  state.nodes = [{ path: '/' }, { path: 'admin', children }]
  await settle()
  expect([current(), opened()]).toEqual([['/users'], ['admin']])
  state.at = '/'
  await settle()
  expect(current()).toEqual(['/'])
  await user.click(link('/users?new'))
  await user.click(link('/locked'))
  expect([router.currentRoute.value.fullPath, ...current()]).toEqual(['/users?new', '/users?new'])
  document.addEventListener('click', (event) => event.preventDefault(), { once: true })
  await user.click(link('/users'))
  await router.push('/users/?page=2')
  await settle()
  expect(current()).toEqual(['/users'])
  link('/').addEventListener('click', (event) => event.preventDefault())
  link('/').dispatchEvent(new MouseEvent('click', { ctrlKey: true, cancelable: true }))
  expect(events).toHaveLength(3)
})

it('leaves the control to a RouterLink around an item or in it', async () => {
  const router = await routerAt('/')
  const body = `<RouterLink to="/a"><MtMenuItem index="a">A</MtMenuItem></RouterLink>
    <MtMenuItem index="b"><RouterLink to="/b">B</RouterLink></MtMenuItem>`
  const { events } = await show('', {}, body, { plugins: [router] })
  expect(screen.getAllByRole('button')).toHaveLength(1)
  await user.keyboard('{Tab}{ArrowDown}{Enter}')
  expect([router.currentRoute.value.path, events]).toEqual(['/b', ['select b']])
})

it('flies out on hover, and closes on leaving, Escape, a choice or a press outside', async () => {
  jest.useFakeTimers()
  const rest = async () => (jest.advanceTimersByTime(300), settle())
  const { events } = await show('mode="horizontal" default-active="c1"')
  await user.hover(button('A'))
  expect(opened()).toEqual([])
  await rest()
  await user.click(button('A'))
  await user.click(button('B'))
  await user.keyboard('{Escape}')
  expect(opened()).toEqual(['A'])
  button('A').parentElement!.dispatchEvent(new Event('pointerleave'))
  await rest()
  expect(events).toEqual(['open a', 'open a,b', 'close a,b', 'close a'])
  await user.click(button('C'))
  await user.click(button('Outside'))
  expect(opened()).toEqual([])
  button('Home').focus()
  await user.keyboard('{ArrowRight}{ArrowDown}{End}{ArrowRight}{Enter}')
  expect([document.activeElement, current(), opened()]).toEqual([button('A'), ['B1'], []])
})

it('shows the text of a collapsed item in a tip, until Escape', async () => {
  await show('collapse')
  await user.keyboard('{Tab}')
  expect(screen.getAllByText('Home')).toHaveLength(2)
  expect(button('Home')).toHaveFocus()
  await user.keyboard('{Escape}')
  expect(screen.getAllByText('Home')).toHaveLength(1)
})

it.each(['', 'collapse'])('renders on a server %s', (attributes) =>
  hydrate(
    `<MtMenu default-active="b1" text-color="red" ${attributes}>${ITEMS}</MtMenu>`,
    parts,
    () => expect(current()).toEqual(['B1']),
  ),
)
