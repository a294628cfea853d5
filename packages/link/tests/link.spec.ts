import { MtLink } from '@mortise/link'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { hydrate, render, screen, takeLogged, user } from '../../../tests/support/render'

const link = (name: string) => screen.getByRole('link', { name })

it('hands a plain click to the router, and every other to the browser', async () => {
  const routes = [{ path: '/:page?', name: 'page', component: { render: () => null } }]
  const router = createRouter({ history: createMemoryHistory('/app'), routes })
  render(
    `<MtLink :to="{ name: 'page', params: { page: 'a' } }">A</MtLink><MtLink to="/b" replace>B</MtLink>
    <MtLink to="/c" target="_blank">C</MtLink><MtLink to="https://example.com/">D</MtLink>
    <MtLink to="/e" @click.prevent>E</MtLink><RouterLink to="/f"><MtLink>F</MtLink></RouterLink>`,
    { MtLink },
    { plugins: [router] },
  )
  const wasTaken = (name: string, init: MouseEventInit = {}) => {
    let taken = false
    const last = (event: Event) => ((taken = event.defaultPrevented), event.preventDefault())
    document.addEventListener('click', last, { once: true })
    link(name).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }))
    return taken
  }
  expect(link('A')).toHaveAttribute('href', '/app/a')
  expect(link('D')).toHaveAttribute('href', 'https://example.com/')
  expect([
    wasTaken('A', { ctrlKey: true }),
    wasTaken('A', { button: 1 }),
    wasTaken('C (Opens in a new tab)'),
    wasTaken('D'),
  ]).not.toContain(true)
  const replace = jest.spyOn(router, 'replace')
  for (const name of 'ABE') await user.click(link(name))
  expect([router.currentRoute.value.path, replace.mock.calls]).toEqual(['/b', [['/b']]])
  expect(screen.queryByRole('button')).toBeNull()
})

it('is a button where it has no address, and nothing while disabled', async () => {
  const click = jest.fn()
  render(
    `<MtLink href="#a" disabled @click="click">Off</MtLink><MtLink type="" :underline="false" @click="click">Do</MtLink>`,
    { MtLink, click },
  )
  await user.keyboard('{Tab}{Enter} ')
  expect(screen.getByRole('button', { name: 'Do' })).toHaveFocus()
  await user.click(link('Off'))
  expect(link('Off')).not.toHaveAttribute('href')
  expect(click).toHaveBeenCalledTimes(2)
})

it('renders on a server, and is a plain link with no router', () =>
  hydrate(
    `<MtLink :to="{ path: '/a' }" :icon="icon" underline>A<template #icon>x</template></MtLink>`,
    { MtLink, icon: () => h('svg') },
    () => expect(link('A')).toHaveAttribute('href', '/a'),
  ))

it('says so, and still renders, when its route is unknown', () => {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/', component: {} }],
  })
  render(`<MtLink :to="{ name: 'gone' }">A</MtLink>`, { MtLink }, { plugins: [router] })
  expect(screen.getByText('A')).toBeVisible()
  expect(`${takeLogged()}`).toContain('A link leads nowhere')
})
