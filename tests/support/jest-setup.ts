import { logged } from './logged'

// A test for Node needs none of it, and starts sooner without.
if (typeof document !== 'undefined') jest.requireActual('./jsdom-setup')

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
