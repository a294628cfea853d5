import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { freePort } from '../support/serve'
import { attempt, run, withServer } from '../support/shell'
import { makeCrlfClone, REPOSITORY, YARN } from './clone'
import { signIn } from './login'

test.describe.configure({ mode: 'serial', timeout: 1_200_000 })

/** Storybook reads every component's types before it serves a story, which is slow on a busy machine. */
const FIRST_STORY = 300_000

let clone: string
const start = (port: number) =>
  `npm start -- --ci --host 127.0.0.1 --port ${port} --exact-port --no-version-updates`
const changes = () => run('git status --porcelain', clone)

test('in a fresh clone with core.autocrlf, npm start installs and shows the login story', async ({
  page,
}) => {
  clone = await makeCrlfClone('scaffold')
  expect(await run('git ls-files --eol', clone)).not.toContain('w/crlf')
  const port = await freePort()
  await withServer(start(port), clone, port, async (url) => {
    await page.goto(`${url}/?path=/story/forms-form--login`)
    const story = page.frameLocator('#storybook-preview-iframe')
    await expect(story.getByLabel('User name')).toBeVisible({ timeout: FIRST_STORY })
    await signIn(story)
  })
  expect(await changes()).toBe('')
})

test('a bad or taken name gets a clear error and writes nothing', async () => {
  for (const [args, reason] of [
    ['component ../up', 'is no name'],
    ['component 3d', 'is no name'],
    ['component MtCard', 'Leave the prefix out'],
    ['component form item', 'packages/form-item exists'],
    ['component ButtonGroup', '@mortise/button exports MtButtonGroup'],
    ['control input', 'packages/input exists'],
    ['locale klingon!', 'no known language tag'],
    ['locale pt_br', '"pt-BR" is taken'],
  ]) {
    const { code, output } = await attempt(`${YARN} plop ${args}`, clone)
    expect([code, output]).toEqual([1, expect.stringContaining(reason)])
  }
  expect(await changes()).toBe('')
})

test('a scaffolded component, control and locale pass every check and join the bundles', async ({
  page,
}) => {
  await run(`${YARN} set-repository ${REPOSITORY} && ${YARN} plop control pin-code`, clone)
  await run(`${YARN} plop component DateBadge && ${YARN} plop locale pl`, clone)
  expect((await attempt(`${YARN} plop component date badge`, clone)).output).toContain(
    '"date-badge" is taken',
  )
  const prompted = await attempt(`${YARN} plop component`, clone, 'tag list\n')
  expect(prompted.output).toContain('wrote packages/tag-list')

  await run(`${YARN} lint && ${YARN} typecheck`, clone)
  await run(`${YARN} jest date-badge pin-code locale.spec layers workspace/versions`, clone)
  await run(`${YARN} build:dev`, clone)
  const dist = (path: string) => readFileSync(join(clone, 'packages', path), 'utf8')
  for (const id of ['pin-code', 'ui']) {
    const { repository } = JSON.parse(dist(`${id}/package.json`))
    expect(repository).toEqual({ type: 'git', url: REPOSITORY, directory: `packages/${id}` })
  }
  expect(dist('date-badge/dist/style.css')).toContain('.mt-date-badge')
  expect(dist('ui/dist/style.css')).toContain('.mt-date-badge')
  expect(dist('ui/dist/global/mortise.js')).toContain('MtDateBadge')
  expect(dist('ui/dist/global/locale/pl.js')).toContain('many')
  expect(dist('resolver/dist/es/index.js')).toContain('@mortise/date-badge')

  const port = await freePort()
  await withServer(start(port), clone, port, async (url) => {
    await page.goto(`${url}/iframe.html?id=components-date-badge--playground`)
    await expect(page.locator('.story').getByText('Hello')).toHaveCSS('border-top-width', '1px', {
      timeout: FIRST_STORY,
    })
  })
})

test('the scaffolded control keeps the contract, in Jest and in a browser', async () => {
  const unit = await run(`${YARN} jest controls.spec --verbose -t "MtPinCode|has a fixture"`, clone)
  expect(unit).toMatch(/MtPinCode\s+[✓√]/)
  // Playwright fails when the filter finds no test.
  await run(
    `${YARN} playwright test tests/contract -c tests --project=browser --grep MtPinCode --workers 1`,
    clone,
  )
})

test('rename-scope leaves a workspace that works under the new scope', async () => {
  const bad = await attempt(`${YARN} rename-scope Not/One`, clone)
  expect(bad).toEqual({ code: 1, output: expect.stringContaining('Give one scope') })
  await run(`${YARN} rename-scope renamed`, clone)
  expect(await attempt('git grep --untracked -l @mortise', clone)).toEqual({ code: 1, output: '' })
  await run(`${YARN} install --immutable && ${YARN} jest date-badge layers`, clone)
})
