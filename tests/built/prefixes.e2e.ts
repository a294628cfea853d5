import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { findPackages } from '../../scripts/workspace'

/** Safari 18 knows the first only with its prefix, and Chrome before 136 the second. */
for (const property of ['user-select', 'print-color-adjust']) {
  test(`the built CSS has a prefixed twin for each ${property}`, () => {
    const css = findPackages()
      .filter(({ hasStyle }) => hasStyle)
      .map(({ dir }) => readFileSync(join(dir, 'dist/style.css'), 'utf8'))
      .join('')
    const values = (prefix: string) =>
      css.match(new RegExp(`(?<=[\\s;{]${prefix}${property}:)[^;}]+`, 'g'))
    expect(values('')).not.toBeNull()
    expect(values('-webkit-')).toEqual(values(''))
  })
}
