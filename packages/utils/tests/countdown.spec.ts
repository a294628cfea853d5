import { useCountdown } from '@mortise/utils'
import { effectScope } from 'vue'

beforeEach(() => jest.useFakeTimers())

it('counts whole seconds down to zero', () => {
  const { remaining, running, start } = useCountdown(3)
  expect(running.value).toBe(false)
  start()
  const seen = [999, 1, 1000, 1000].map((step) => (jest.advanceTimersByTime(step), remaining.value))
  expect([seen, running.value, jest.getTimerCount()]).toEqual([[3, 2, 1, 0], false, 0])
})

it('is right as soon as a tab that slept is shown', () => {
  const { remaining, start, stop } = useCountdown()
  start()
  jest.setSystemTime(Date.now() + 45_000)
  document.dispatchEvent(new Event('visibilitychange'))
  expect(remaining.value).toBe(15)
  stop()
})

it('starts again with one timer, and ends with its scope', () => {
  const scope = effectScope()
  const { remaining, start } = scope.run(() => useCountdown())!
  start()
  start(5)
  expect([remaining.value, jest.getTimerCount()]).toEqual([5, 1])
  scope.stop()
  expect(jest.getTimerCount()).toBe(0)
  expect(() => start(NaN)).toThrow('takes a number of seconds, and got NaN')
})
