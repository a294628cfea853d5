import { MtBreadcrumb, MtBreadcrumbItem } from '@mortise/breadcrumb'
import { h, reactive } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const parts = { MtBreadcrumb, MtBreadcrumbItem }
const current = () =>
  [...document.querySelectorAll('[aria-current=page]')].map((each) => each.textContent)

it('follows the router, and marks the last item if it is this page', async () => {
  const routes = [{ path: '/:page?', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  const state = reactive({ isDeep: true })
  render(
    `<MtBreadcrumb :separator-icon="icon"><TransitionGroup>
      <MtBreadcrumbItem key="a" :to="{ path: '/' }">Home</MtBreadcrumbItem>
      <MtBreadcrumbItem key="b" to="/orders">Orders</MtBreadcrumbItem>
      <MtBreadcrumbItem v-if="state.isDeep" key="c">1042</MtBreadcrumbItem>
    </TransitionGroup></MtBreadcrumb>`,
    { ...parts, state, icon: () => h('svg') },
    { plugins: [router] },
  )
  await settle()
  expect(current()).toEqual(['1042'])
  state.isDeep = false
  await user.click(screen.getByRole('link', { name: 'Orders' }))
  expect(router.currentRoute.value.path).toBe('/orders')
  expect(current()).toContain('Orders')
  await user.click(screen.getByRole('link', { name: 'Home' }))
  expect(current()).not.toContain('Orders')
})

it('renders a named list of links on a server', () =>
  hydrate(
    `<MtBreadcrumb separator=">"><MtBreadcrumbItem href="/a">A</MtBreadcrumbItem><MtBreadcrumbItem>B</MtBreadcrumbItem></MtBreadcrumb>`,
    parts,
    () => {
      expect(screen.getByRole('navigation', { name: 'Breadcrumb' })).toHaveTextContent('A>B')
      expect(screen.getByRole('link', { name: 'A' })).toHaveAttribute('href', '/a')
      expect(current()).not.toContain('A')
    },
  ))
