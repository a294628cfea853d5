// What every control promises in a browser, in a development and in a production build.
import { pathToFileURL } from 'node:url'
import { expect, test as base } from '../support/browser'
import { serve } from '../support/serve'
import { run } from '../support/shell'
import { fixtureFiles } from './find'
import { nameOf, type Fixture } from './fixture'
import { difference, picture } from './print'
import { Person } from './scene'

const modules = await Promise.all(fixtureFiles().map((file) => import(pathToFileURL(file).href)))
const fixtures: Fixture[] = modules.flatMap((module) => module.default)
const MODES = ['development', 'production']

const test = base.extend<object, { site: (mode: string) => Promise<string> }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from this pattern
    async ({}, use, { project, workerIndex }) => {
      const folder = `${project.outputDir}/contract-${workerIndex}`
      const built = new Set<string>()
      const { url, close } = await serve(folder)
      await use(async (mode) => {
        if (!built.has(mode))
          await run(`node tests/contract/build.js ${mode} "${folder}/${mode}"`, '.')
        built.add(mode)
        return `${url}/${mode}/`
      })
      close()
    },
    { scope: 'worker', timeout: 180_000 },
  ],
})

type Clause = (person: Person, fixture: Fixture) => Promise<void>

async function entersAndSubmits(
  person: Person,
  { keys, clicks, samples: [first] }: Fixture,
  inside?: never,
) {
  for (const enter of [() => person.press(keys), ...(clicks ? [() => person.click(clicks)] : [])]) {
    await person.open({ inside })
    await enter()
    await person.sees({ shown: first.value, sent: [] })
    if (!Array.isArray(first.value)) await person.sees({ hasPopup: false })
    await person.use('submit')
    await person.sees({ shown: first.value, sent: [first.value], posted: first.posts })
  }
}

// The props, options and values are frozen throughout, and an error on the page fails the test.
const CONTRACT: Record<string, Clause> = {
  'submits what shows': entersAndSubmits,

  async 'sends a value that nobody touched as it came'(person, { samples: [, second] }) {
    await person.open({ sample: 1 })
    await person.press(['Tab'])
    await person.use('submit')
    await person.sees({ shown: second.value, sent: [second.value], emitted: [] })
  },

  async 'follows a reset and another record'(person, { keys, empty, samples: [first, second] }) {
    await person.open()
    await person.press(keys)
    await person.sees({ model: first.value })
    await person.use('reset')
    await person.sees({ shown: empty, model: empty })
    await person.press(keys)
    await person.swapRecord(1)
    await person.sees({ shown: second.value })
    await person.use('submit')
    await person.sees({ sent: [second.value] })
  },

  async 'takes nothing while disabled'(person, { keys, samples: [, second] }) {
    for (const disabledBy of ['prop', 'form', 'fieldset'] as const) {
      await person.open({ sample: 1, disabledBy })
      await person.clickEverywhere()
      await person.sees({ hasPopup: false })
      await person.press(keys)
      await person.sees({ shown: second.value, emitted: [], posted: [] })
    }
  },

  async 'works in a label, a dialog, a shadow root and a plain form'(person, fixture) {
    for (const inside of ['label', 'dialog', 'shadow root', 'plain form']) {
      await test.step(inside, () => entersAndSubmits(person, fixture, inside as never))
    }
  },

  async 'takes a click on its label as a native control does'(person) {
    await person.open({ sample: 0, inside: 'label' })
    await person.page.locator('#caption').click()
    await expect(person.control.locator(':focus')).toHaveCount(1)
    const toggles = await person.control.locator(':focus:is([type=checkbox],[type=radio])').count()
    if (!toggles) await person.sees({ emitted: [] })
    await person.sees({ shown: (await person.state()).model })
  },

  async 'shows its model after the reset of a plain form'(person, { keys }) {
    await person.open({ inside: 'plain form' })
    await person.press(keys)
    await person.use('reset')
    await person.sees({ shown: (await person.state()).model })
  },

  async 'posts nothing with no name'(person, { keys, samples: [first] }) {
    await person.open({ inside: 'plain form', isNameless: true })
    await person.press(keys)
    await person.sees({ shown: first.value, posted: [] })
  },

  async 'shows what its parent stores'(person, { keys, empty, samples: [, second] }) {
    for (const [parent, stored] of [
      ['refuses', empty],
      ['replaces', second.value],
    ] as const) {
      await person.open({ parent })
      await person.press(keys)
      await person.use('submit')
      await person.sees({ shown: stored, sent: [stored] })
      expect((await person.state()).emitted).not.toEqual([])
    }
  },

  async 'does one thing for a held key'(person, { repeats = [] }) {
    for (const key of ['Enter', ' ', 'Backspace'].filter((each) => !repeats.includes(each))) {
      await person.open({ sample: 1 })
      await person.hold(key, 0)
      const afterOnePress = await person.state()
      await person.open({ sample: 1 })
      await person.hold(key, 3)
      await person.sees(afterOnePress)
    }
  },

  async 'shows its value in print'(person) {
    const { page, control } = person
    const contrast = async (media: 'screen' | 'print') => {
      const pictures = []
      for (const sample of [undefined, 0]) {
        await person.open({ sample })
        pictures.push(await picture(page, control, media))
      }
      return difference(page, pictures)
    }
    const onScreen = await contrast('screen')
    expect(onScreen).toBeGreaterThan(10)
    expect(await contrast('print')).toBeGreaterThan(onScreen * 0.7)
  },
}

/** For a control that can hold text which is no value. */
const blocksUnreadable: Clause = async (person, { unreadable, empty }) => {
  for (const leave of [() => person.use('reset'), () => person.swapRecord()]) {
    await person.open()
    await person.press(unreadable!)
    await person.use('submit')
    await expect(person.page.locator('.mt-form-item__message')).not.toBeEmpty()
    await expect(person.control.locator('[aria-invalid=true]')).toBeFocused()
    await person.sees({ shown: undefined, sent: [] })
    await leave()
    await person.sees({ shown: empty })
    await person.use('submit')
    await person.sees({ sent: [empty] })
  }
}

for (const fixture of fixtures) {
  for (const mode of MODES) {
    test(`${nameOf(fixture)} keeps the contract in ${mode}`, async ({ page, site }) => {
      test.slow()
      // With a listener, the system's own chooser never opens.
      if (fixture.picks) page.on('filechooser', () => {})
      await page.goto(await site(mode))
      expect(await page.evaluate('isProduction')).toBe(mode === 'production')
      const clauses = {
        ...CONTRACT,
        ...(fixture.unreadable && { 'blocks unreadable text': blocksUnreadable }),
      }
      for (const [name, clause] of Object.entries(clauses)) {
        await test.step(name, () => clause(new Person(page, fixture), fixture))
      }
    })
  }
}
