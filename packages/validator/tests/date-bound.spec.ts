/** @jest-environment node */
import { execFileSync } from 'node:child_process'

const script = `
  const { describe } = require('./packages/validator/src/messages.ts')
  for (const day of [new Date('2026-01-01'), new Date(2026, 0, 1), new Date(2026, 0, 1, 23, 59)]) {
    const rule = { type: 'date', min: +day, message: '{min}' }
    console.log(describe({ rule, key: 'min' }, 'Day', {}))
  }`

// Jest cannot change the zone of its own process.
it.each(['America/Los_Angeles', 'UTC', 'Asia/Kolkata', 'Pacific/Kiritimati'])(
  'names the day that a bound was made from, in %s',
  (TZ) => {
    const printed = execFileSync(process.execPath, ['--import', 'tsx', '--eval', script], {
      env: { ...process.env, TZ },
      encoding: 'utf8',
    })
    expect(printed).toBe('1/1/2026\n'.repeat(3))
  },
)
