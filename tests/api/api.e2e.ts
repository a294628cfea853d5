import { expect, test } from '@playwright/test'
import { merged, missingFrom, readReleased } from '../../scripts/api/list'
import { readApi } from '../../scripts/api/read'

test('the built packages have every name that was released', () => {
  expect(missingFrom(readApi(), readReleased())).toEqual([])
})

test('a lost name or entry is reported, and stays in the list when new ones are added', () => {
  const released = { button: ['prop size', 'slot icon'], divider: ['prop direction'] }
  const current = { button: ['prop size', 'prop round'], tag: ['event close'] }
  expect(missingFrom(current, released)).toEqual(['button: slot icon', 'divider: prop direction'])
  expect(merged(released, current)).toEqual({
    button: ['prop round', 'prop size', 'slot icon'],
    divider: ['prop direction'],
    tag: ['event close'],
  })
})
