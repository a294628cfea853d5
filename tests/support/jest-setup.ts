import '@testing-library/jest-dom'
import { enableAutoUnmount } from '@vue/test-utils'
import './jsdom-gaps'
import { logged } from './logged'

enableAutoUnmount(afterEach)

beforeEach(() => {
  for (const method of ['warn', 'error'] as const) {
    jest
      .spyOn(console, method)
      .mockImplementation((...parts) => logged.push(parts.map(String).join(' ')))
  }
})

afterEach(() => {
  jest.restoreAllMocks()
  jest.useRealTimers()
  // A warning fails the test, unless the test took it with `takeLogged`.
  expect(logged.splice(0)).toEqual([])
})
