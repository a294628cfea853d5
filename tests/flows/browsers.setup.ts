// Runs alone and first, so that two workers never call the system's installer at once.
import { existsSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { findFirefox, findWebKit } from '../support/other-browsers'

test('Firefox and WebKit are there, or are installed', () => {
  test.setTimeout(900_000)
  const paths = [findFirefox(), ...Object.values(findWebKit())]
  expect(paths.filter((path) => !existsSync(path))).toEqual([])
})
