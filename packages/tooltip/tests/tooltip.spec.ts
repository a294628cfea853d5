import { MtTooltip } from '@mortise/tooltip'
import { fireEvent } from '@testing-library/dom'
import { KeepAlive, ref } from 'vue'
import { hydrate, render, screen, settle, user } from '../../../tests/support/render'

const shown = () => screen.queryByRole('tooltip')?.textContent
const pass = async (milliseconds: number) => (
  await jest.advanceTimersByTimeAsync(milliseconds),
  settle()
)

beforeEach(() => jest.useFakeTimers())

it('adds nothing to the page until it shows, and then describes its trigger as text', async () => {
  const { element } = render(
    '<p><MtTooltip content="<b>Hint</b>" :show-after="300"><button aria-describedby="own">Go</button></MtTooltip></p>',
    { MtTooltip },
  )
  await user.hover(screen.getByRole('button'))
  await pass(299)
  expect(element.querySelectorAll('*')).toHaveLength(1)
  await pass(1)
  expect(screen.getByRole('button')).toHaveAccessibleDescription('<b>Hint</b>')
  fireEvent.pointerLeave(screen.getByRole('button'))
  await pass(200)
  expect(element.querySelectorAll('*')).toHaveLength(1)
  expect(screen.getByRole('button')).toHaveAttribute('aria-describedby', 'own')
})

it('follows a trigger that is replaced, and leaves with one that is removed or disabled', async () => {
  const [step, off] = [ref(1), ref(false)]
  render(
    '<MtTooltip content="Hint" :disabled="off"><button v-if="step === 1" /><a v-else-if="step === 2" href="#">Two</a></MtTooltip>',
    { MtTooltip, step, off },
  )
  step.value = 2
  await settle()
  await user.hover(screen.getByText('Two'))
  expect(shown()).toBe('Hint')
  for (const next of [true, false]) {
    off.value = next
    await settle()
    expect(shown()).toBeUndefined()
  }
  await user.hover(screen.getByText('Two'))
  step.value = 3
  await settle()
  expect(shown()).toBeUndefined()
})

it('does not come back with a page that was kept alive', async () => {
  const isActive = ref(true)
  const Page = {
    components: { MtTooltip },
    template: '<p><MtTooltip content="Hint">Term</MtTooltip></p>',
  }
  render('<KeepAlive><Page v-if="isActive" /></KeepAlive>', { KeepAlive, Page, isActive })
  await user.hover(screen.getByText('Term'))
  expect(shown()).toBe('Hint')
  for (const next of [false, true]) {
    isActive.value = next
    await settle()
  }
  expect(shown()).toBeUndefined()
})

it.each([
  [':visible="visible"', 'Hint'],
  ['v-model:visible="visible"', undefined],
])('with %s, Escape leaves %s', async (binding, left) => {
  render(`<MtTooltip content="Hint" ${binding}><button /></MtTooltip>`, {
    MtTooltip,
    visible: ref(true),
  })
  await settle()
  expect(shown()).toBe('Hint')
  await user.keyboard('{Escape}')
  expect(shown()).toBe(left)
})

it.each([
  ['trigger="click"', () => user.click(screen.getByRole('button'))],
  ['trigger="focus"', () => user.tab()],
  [
    'trigger="contextmenu"',
    () => user.pointer({ keys: '[MouseRight]', target: screen.getByRole('button') }),
  ],
])('opens by %s alone, and closes on a press elsewhere', async (attrs, act) => {
  render(`<MtTooltip content="Hint" ${attrs}><button /></MtTooltip>`, { MtTooltip })
  await user.hover(screen.getByRole('button'))
  expect(shown()).toBeUndefined()
  await act()
  expect(shown()).toBe('Hint')
  await user.click(document.body)
  expect(shown()).toBeUndefined()
})

it('stays shut with nothing to say, but shows a zero', async () => {
  const content = ref<string | number>('')
  render('<MtTooltip :content visible><button /></MtTooltip>', { MtTooltip, content })
  await settle()
  expect(shown()).toBeUndefined()
  content.value = 0
  await settle()
  expect(shown()).toBe('0')
})

it('hydrates, around another tooltip too', async () => {
  const counts: number[] = []
  await hydrate(
    '<MtTooltip content="A" visible><MtTooltip content="B" visible><MtButton>Go</MtButton></MtTooltip></MtTooltip>',
    { MtTooltip },
    () => counts.push(screen.queryAllByRole('tooltip').length),
  )
  expect(counts).toEqual([0, 2])
})
