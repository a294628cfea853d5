import { MtButton, MtButtonGroup } from '@mortise/button'
import { createApp, h } from 'vue'
import { render, screen, user } from '../../../tests/support/render'

const button = (name = 'Go') => screen.getByRole('button', { name })

it('clicks once by mouse, Enter and Space, and submits nothing by default', async () => {
  const [click, submit] = [jest.fn(), jest.fn()]
  render('<form @submit.prevent="submit"><MtButton @click="click">Go</MtButton></form>', {
    click,
    submit,
  })
  await user.click(button())
  await user.keyboard('{Enter} ')
  expect(click).toHaveBeenCalledTimes(3)
  expect(submit).not.toHaveBeenCalled()
})

it.each(['loading', 'disabled', 'disabled tag="span"', 'loading tag="span"'])(
  'ignores presses when %s',
  async (props) => {
    const [click, submit] = [jest.fn(), jest.fn()]
    render(
      `<form @submit.prevent="submit"><MtButton ${props} native-type="submit" @click="click">Go</MtButton></form>`,
      { click, submit },
    )
    await user.click(button())
    await user.keyboard('{Enter} ')
    expect(click).not.toHaveBeenCalled()
    expect(submit).not.toHaveBeenCalled()
  },
)

it('stops a disabled link component before its own listener', async () => {
  const navigate = jest.fn()
  const tag = () => h('a', { href: '#to', onClick: navigate }, 'Go')
  render('<MtButton :tag="tag" disabled />', { tag: Object.assign(tag, { props: [] }) })
  await user.click(screen.getByRole('link'))
  expect(navigate).not.toHaveBeenCalled()
  expect(screen.getByRole('link')).toHaveAttribute('aria-disabled', 'true')
})

it('gives a plain element the role and keys of a button', async () => {
  const click = jest.fn()
  render('<MtButton tag="div" @click="click">Go</MtButton>', { click })
  await user.tab()
  await user.keyboard('{Enter} a')
  expect(button()).toHaveFocus()
  expect(click).toHaveBeenCalledTimes(2)
})

it('throttles from the first press', async () => {
  jest.useFakeTimers()
  const click = jest.fn()
  render('<MtButton :throttle="500" @click="click">Go</MtButton>', { click })
  // Vue drops an event that is no newer than its listener.
  jest.advanceTimersByTime(1)
  await user.dblClick(button())
  expect(click).toHaveBeenCalledTimes(1)
  jest.advanceTimersByTime(500)
  await user.click(button())
  expect(click).toHaveBeenCalledTimes(2)
})

it('shows an icon, or in its place the loading slot, and neither is part of its name', () => {
  const icon = () => h('i', 'icon')
  render(
    `<MtButton :icon="icon" round plain>Go</MtButton>
     <MtButton loading circle :icon="icon"><template #loading>wait</template>Stay</MtButton>`,
    { icon },
  )
  expect(button()).toHaveTextContent('iconGo')
  expect(button('Stay')).toHaveTextContent('waitStay')
})

it('takes type, size and disabled from its group, unless it names its own', () => {
  render(
    `<MtButtonGroup type="danger" size="small" disabled>
       <MtButton>Go</MtButton><MtButton type="info" size="large" :disabled="false">Own</MtButton>
     </MtButtonGroup>`,
    { MtButtonGroup },
  )
  expect(button()).toBeDisabled()
  expect({ ...button().dataset }).toMatchObject({ tone: 'danger', size: 'small' })
  expect(button('Own')).toBeEnabled()
  expect({ ...button('Own').dataset }).toMatchObject({ tone: 'info', size: 'large' })
})

it('registers itself and its group, once', () => {
  const app = createApp({}).use(MtButton).use(MtButtonGroup)
  expect(app.component('MtButton')).toBe(MtButton)
  expect(app.component('MtButtonGroup')).toBe(MtButtonGroup)
})

it('takes a colour, the text type and a registered icon', () => {
  const Star = () => h('svg', { 'data-testid': 'star' })
  render(
    '<MtButton color="gold" icon="Star">Go</MtButton><MtButton type="text">Old</MtButton><MtButton text bg>Filled</MtButton>',
    {},
    { components: { Star } },
  )
  expect(button()).toContainElement(screen.getByTestId('star'))
  expect(button().style.getPropertyValue('--mt-tone')).toBe('gold')
  expect(button('Old').dataset).toMatchObject({ tone: 'primary', variant: 'link' })
  expect(button('Filled')).toHaveAttribute('data-bg')
})
