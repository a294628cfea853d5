// Runs in the page. Each step asserts what it should have done, and resolves its milliseconds.
import { createApp, nextTick, type App, type Component } from 'vue'

interface Subject {
  model: Record<string, string>
  label: string
  isOpen: boolean
  filter(text: string): void
  checkAll(): void
  checkedCount(): number
  check(): unknown
  replaceRows(): void
  reset(): void
  list: { insert(at: number, row: object): void; move(from: number, to: number): void }
}

const { setTimeout: realTimeout, requestAnimationFrame: realFrame } = window
const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => realTimeout(resolve, milliseconds))
let spent = 0

/** Script and Vue's flush, until no more promises follow. Not the layout and paint after it. */
async function time(work: () => unknown): Promise<void> {
  const start = performance.now()
  await work()
  for (let turn = 0; turn < 30; turn++) await nextTick()
  spent += performance.now() - start
}

// Work that a library puts off counts too, and the wait for it does not. Timers that come due
// together each run as a task of their own, so their times do not overlap.
Object.assign(window, {
  setTimeout: (work: () => void, delay: number) => realTimeout(() => time(work), delay),
  requestAnimationFrame: (work: FrameRequestCallback) => realFrame((now) => time(() => work(now))),
})

async function step(
  work: () => unknown,
  isDone: () => boolean,
  what: string,
  settle = 200,
): Promise<number> {
  spent = 0
  await time(work)
  await pause(settle)
  for (let waits = 0; waits < 100 && !isDone(); waits++) await pause(100)
  if (!isDone()) throw new Error(`Expected: ${what}`)
  return spent
}

const inputs = (): HTMLInputElement[] => [...document.querySelectorAll('input')]
const errorCount = (): number =>
  document.querySelector('#app')!.textContent!.split('Required').length - 1

function type(input: HTMLInputElement, text: string): void {
  input.value = text
  input.dispatchEvent(new InputEvent('input', { bubbles: true }))
}

export function measure(component: Component): void {
  let app: App
  let subject: Subject
  let count: number

  const steps = {
    mount(fields: number) {
      app = createApp(component).provide('count', (count = fields))
      return step(
        () => (subject = app.mount('#app') as never),
        () => !!document.querySelector('input,button,[role=treeitem],[role=checkbox]'),
        'controls',
      )
    },
    check: () => step(subject.check, () => errorCount() === count, `${count} errors`),
    async keystroke() {
      const at = count >> 1
      const input = inputs()[at]
      const times: number[] = []
      for (let typed = 1; typed <= 60; typed++) {
        const text = 'a'.repeat(typed)
        const isKept = (): boolean => input.value === text && subject.model[`field${at}`] === text
        times.push(await step(() => type(input, text), isKept, 'the typed text', 0))
      }
      return times.sort((a, b) => a - b)[30]
    },
    async relabel() {
      document.querySelectorAll<HTMLElement>('[draggable] [aria-pressed]')[count >> 1].click()
      await pause(500)
      const input = document.querySelector<HTMLInputElement>('.mt-form-designer__inspector input')!
      const times: number[] = []
      for (let typed = 1; typed <= 60; typed++) {
        const text = 'a'.repeat(typed)
        times.push(
          await step(
            () => type(input, text),
            () => subject.label === text,
            'the typed label',
            0,
          ),
        )
      }
      return times.sort((a, b) => a - b)[30]
    },
    reset: () =>
      step(
        subject.reset,
        () => !errorCount() && inputs().every(({ value }) => !value),
        'a clean form',
      ),
    unmount: () => step(app.unmount, () => !inputs().length, 'an empty page'),
    insert: () =>
      step(
        () => subject.list.insert(0, { name: 'new' }),
        () => inputs()[0].value === 'new',
        'a new first row',
      ),
    move: () =>
      step(
        () => subject.list.move(0, count),
        () => inputs()[count].value === 'new',
        'the row last',
      ),
    // Long enough for every library's motion to end.
    openDialog: () =>
      step(
        () => (subject.isOpen = true),
        () => !!inputs()[0]?.checkVisibility(),
        'a dialog',
        600,
      ),
    closeDialog: () =>
      step(
        () => (subject.isOpen = false),
        () => !inputs()[0]?.checkVisibility(),
        'no dialog',
        600,
      ),
    checkAll: () =>
      step(subject.checkAll, () => subject.checkedCount() === count, 'every node checked'),
    filterTree: () =>
      step(
        () => subject.filter('999.'),
        () => document.body.textContent!.includes('999.'),
        'a match in view',
      ),
    tickRow() {
      const rows = document.querySelectorAll('tbody tr')
      const box = rows[rows.length >> 1].querySelector<HTMLElement>('input,[role=checkbox]')!
      return step(
        () => box.click(),
        () => subject.checkedCount() === 1,
        'one ticked row',
      )
    },
    replaceRows: () =>
      step(
        subject.replaceRows,
        () => document.querySelector('tbody')!.textContent!.includes(`c1-${count + 1}`),
        'new rows',
      ),
    async scrollRows() {
      const scroller = [...document.querySelectorAll('div')].find(
        (each) =>
          each.scrollHeight > 1e5 &&
          getComputedStyle(each).overflowY !== 'hidden' &&
          each.clientHeight < 1e3,
      )!
      return step(
        () => (scroller.scrollTop = scroller.scrollHeight),
        () => document.body.textContent!.includes(`c1-${count - 1}`),
        'the last row',
      )
    },
    countElements: () => document.querySelectorAll('#app *').length,
    open: () =>
      step(
        () => inputs()[0].click(),
        () => !!document.querySelector('[role=option]'),
        'options',
      ),
    filter: () =>
      step(
        () => type(inputs()[0], 'd9999'),
        () => document.querySelector('[role=listbox]')!.textContent === 'field9999',
        'one option',
      ),
  }
  Object.assign(window, { steps })
}
