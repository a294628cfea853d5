import { fireEvent } from '@testing-library/dom'
import { ref } from 'vue'
import { render, screen, user } from '../../../tests/support/render'

it.each([
  ['', 'Enter'],
  ['', ' '],
  ['tag="a" href="#to"', 'Enter'],
  ['tag="div"', 'Enter'],
  ['tag="div"', ' '],
])('counts a held key once, and both of two quick clicks (%s %s)', async (props, key) => {
  const click = jest.fn()
  render(`<MtButton ${props} @click="click">Go</MtButton>`, { click })
  await user.tab()
  await user.keyboard(key === ' ' ? key : `{${key}}`)
  const browserMayPress = fireEvent.keyDown(screen.getByText('Go'), { key, repeat: true })
  expect(browserMayPress).toBe(false)
  expect(click).toHaveBeenCalledTimes(1)
  await user.dblClick(screen.getByText('Go'))
  expect(click).toHaveBeenCalledTimes(3)
})

it.each([
  ['drops a second click on what took its place', 0, 0],
  ['lets a quick tap on a neighbour count', 60, 1],
])('%s', async (_, clientX, count) => {
  const clicks = ref(0)
  render('<MtButton>One</MtButton><button @click="clicks++">Two</button>', { clicks })
  await user.click(screen.getByText('One'))
  screen.getByText('Two').dispatchEvent(new MouseEvent('click', { detail: 2, clientX }))
  expect(clicks.value).toBe(count)
  await user.click(screen.getByText('Two'))
  expect(clicks.value).toBe(count + 1)
})
