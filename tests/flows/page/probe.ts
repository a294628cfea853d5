// The first script of every page in a flow. It only looks: input comes from the browser.
import { install, type Clock } from '@sinonjs/fake-timers'
import { aimAt } from './aim'
import { findAll, findOne, type Query } from './find'
import { stateOf } from './state'

// Not every driver reports the console, so the page keeps its own record.
const complaints: string[] = []
addEventListener('error', ({ message }) => complaints.push(message))
addEventListener('unhandledrejection', ({ reason }) => complaints.push(`${reason}`))
for (const method of ['warn', 'error'] as const) {
  const log = console[method]
  console[method] = (...parts) => {
    complaints.push(
      parts.filter((part) => typeof part === 'string' || part instanceof Error).join(' '),
    )
    log(...parts)
  }
}

let clock: Clock

const probe = {
  takeComplaints: () => complaints.splice(0),
  count: (queries: Query[]) => findAll(queries).length,
  state: (queries: Query[], properties: string[]) => stateOf(findOne(queries), properties),
  aim: (queries: Query[]) => aimAt(findOne(queries)),
  focus(queries: Query[]) {
    const element = findOne(queries)
    element.focus()
    if (!element.matches(':focus')) throw new Error('The element takes no focus')
  },
  takeClock(running: boolean) {
    clock = install({
      now: Date.now(),
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
      shouldAdvanceTime: running,
      shouldClearNativeTimers: true,
    })
  },
  advance: (milliseconds: number) => clock.tickAsync(milliseconds),
}

export type Probe = typeof probe
Object.assign(window, { probe })
