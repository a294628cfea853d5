import { MtScrollbar } from '@mortise/scrollbar'
import { ref } from 'vue'
import {
  hydrate,
  render,
  renderOnServer,
  screen,
  settle,
  user,
} from '../../../tests/support/render'

const parts = { MtScrollbar }

it('is a named region, with no style attribute in server HTML', async () => {
  const template =
    '<MtScrollbar :height="80" tag="ul" always aria-label="Log"><li>A</li></MtScrollbar>'
  expect(await renderOnServer(template, parts)).not.toContain('style')
  await hydrate(template, parts, () =>
    expect(screen.getByRole('region', { name: 'Log' })).toContainElement(screen.getByRole('list')),
  )
})

it('scrolls by its methods, and tells of scrolling and of the wheel', () => {
  const [bar, scroll, wheel] = [ref<InstanceType<typeof MtScrollbar>>(), jest.fn(), jest.fn()]
  render('<MtScrollbar ref="bar" native @scroll="scroll" @wheel="wheel">A</MtScrollbar>', {
    ...parts,
    bar,
    scroll,
    wheel,
  })
  const wrap = bar.value!.wrapRef!
  wrap.scrollTo = (to?: ScrollToOptions | number) => {
    const { top = wrap.scrollTop, left = wrap.scrollLeft } = to as ScrollToOptions
    Object.assign(wrap, { scrollTop: top, scrollLeft: left }).dispatchEvent(new Event('scroll'))
  }
  bar.value!.setScrollTop(10)
  bar.value!.setScrollLeft(20)
  bar.value!.scrollTo(1, 2)
  expect(scroll.mock.calls.flat()).toEqual([
    { scrollTop: 10, scrollLeft: 0 },
    { scrollTop: 10, scrollLeft: 20 },
    { scrollTop: 2, scrollLeft: 1 },
  ])
  screen.getByText('A').dispatchEvent(new WheelEvent('wheel', { bubbles: true }))
  expect(wheel).toHaveBeenCalledTimes(1)
})

it('becomes a tab stop when new content overflows', async () => {
  const text = ref('Short')
  render('<MtScrollbar aria-label="Log">{{ text }}</MtScrollbar>', { ...parts, text })
  await user.tab()
  expect(document.body).toHaveFocus()
  Object.defineProperty(screen.getByRole('region'), 'scrollWidth', { value: 500 })
  text.value = 'Long'
  await settle()
  await user.tab()
  expect(screen.getByRole('region')).toHaveFocus()
})
