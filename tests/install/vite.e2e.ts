import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '../support/browser'
import { freePort } from '../support/serve'
import { attempt, run, withServer } from '../support/shell'
import { APPS, built, gzipped, test, typeCheck, visit, viteBuild } from './app'
import { signIn } from './login'

const LOGIN = readFileSync('packages/form/stories/Login.vue', 'utf8')
const SINGLES = '@mortise/form @mortise/form-item @mortise/input @mortise/button'
const NOT_USED = /mt-steps|mt-divider|mt-select/

test('the button alone brings no form or validator', async ({ page, makeApp }) => {
  const app = await makeApp('button', '@mortise/button')
  const dist = await viteBuild(app)
  expect(existsSync(join(app, 'node_modules/@mortise/validator'))).toBe(false)
  expect(built(dist, 'js') + built(dist, 'css')).not.toMatch(/(?<!--)mt-form|is required|mt-input/)
  await visit(page, dist, async () => {
    await expect(page.getByRole('button')).toHaveCSS('background-color', 'rgb(59, 91, 219)')
    await page.getByRole('button').click()
    await expect(page.getByRole('status')).toHaveText('Enter your name')
    await page.getByLabel('Name').fill('Ash')
    await page.getByRole('button').click()
    await expect(page.getByRole('status')).toHaveText('Hello, Ash')
  })
})

test.describe('in one app', () => {
  test.describe.configure({ mode: 'default' })
  let app: string
  const way = (name: string) => join(app, name)

  test.beforeAll(async ({ makeApp }) => {
    app = await makeApp('vite', `${SINGLES} @mortise/validator @mortise/ui @mortise/resolver`)
  })

  test('single packages, and named imports from ui within 5% of their size', async ({ page }) => {
    const sizes: number[] = []
    const sources = { packages: LOGIN, named: LOGIN.replace(/@mortise\/[\w-]+/g, '@mortise/ui') }
    for (const [name, source] of Object.entries(sources)) {
      writeFileSync(join(way(name), 'Login.vue'), source)
      const dist = await viteBuild(way(name))
      await visit(page, dist, () => signIn(page))
      expect(built(dist, 'js')).not.toMatch(NOT_USED)
      // The built-in rules are free when unused.
      expect(built(dist, 'js')).not.toMatch(/phone|digits only/)
      sizes.push(gzipped(built(dist, 'js')))
    }
    // The margin is 5% of Mortise's own share, which is less than half of a bundle with Vue.
    expect(Math.abs(sizes[1] - sizes[0])).toBeLessThan(0.05 * 12_000)
  })

  test('app.use, with a size and a locale', async ({ page }) => {
    await visit(page, await viteBuild(way('plugin')), async () => {
      await signIn(page, { required: 'User name ist erforderlich' })
      await expect(page.getByRole('button', { name: 'Sign in' })).toHaveCSS('height', '44px')
    })
  })

  for (const options of ['', '{ ui: true }']) {
    test(`MortiseResolver(${options}) brings code and styles`, async ({ page }) => {
      const config = readFileSync(join(APPS, 'vite/resolver/vite.config.ts'), 'utf8')
      writeFileSync(
        join(way('resolver'), 'vite.config.ts'),
        config.replace('MortiseResolver()', `MortiseResolver(${options})`),
      )
      const dist = await viteBuild(way('resolver'))
      expect(built(dist, 'js') + built(dist, 'css')).not.toMatch(NOT_USED)
      await visit(page, dist, () => signIn(page))
    })
  }

  test('the look survives Tailwind, and a token override wins, in either order', async ({
    page,
  }) => {
    const imports = ["import './app.css'", "import '@mortise/ui/style.css'"]
    const main = readFileSync(join(APPS, 'vite/plugin/main.ts'), 'utf8')
      .replace(/.*style.css.*/, '')
      .replace(/, \{ size.*\}/, '')
    for (const order of [imports, [...imports].reverse()]) {
      writeFileSync(join(way('tailwind'), 'main.ts'), [...order, main].join('\n'))
      await visit(page, await viteBuild(way('tailwind')), async () => {
        await expect(page.locator('body')).toHaveCSS('margin-top', '0px')
        await signIn(page, { primary: 'rgb(11, 114, 133)' })
        await expect(page.getByRole('button', { name: 'Sign in' })).toHaveCSS(
          'padding-left',
          '16px',
        )
      })
    }
  })

  for (const resolution of ['bundler', 'nodenext'] as const) {
    test(`types resolve under ${resolution}, and a wrong prop is rejected`, async () => {
      const dir = way('types')
      mkdirSync(dir, { recursive: true })
      writeFileSync(join(dir, 'Login.vue'), LOGIN)
      cpSync(join(APPS, 'App.vue'), join(dir, 'App.vue'))
      const main = readFileSync(join(APPS, 'vite/plugin/main.ts'), 'utf8')
      writeFileSync(join(dir, 'main.ts'), `import '@mortise/input/style'\n${main}`)
      const { output } = await attempt(typeCheck(dir, resolution, ['*']), dir)
      expect(output.match(/^\S.*error.*/gm), output).toEqual([
        expect.stringMatching(/^Wrong.vue.*primry/),
        expect.stringMatching(/^Wrong.vue.*huge/),
      ])
    })
  }

  test('server rendering: two locales at once, and hydration under a strict CSP', async ({
    page,
  }) => {
    await viteBuild(way('ssr'))
    await run('npx --no -c "vite build --ssr server.ts --outDir server"', way('ssr'))
    await withServer('node server/server.js', way('ssr'), await freePort(), async (url) => {
      const [de, ja] = await Promise.all(
        ['de', 'ja'].map(async (lang) => (await fetch(`${url}/?${lang}`)).text()),
      )
      expect(de).toContain('Passwort anzeigen')
      expect(de).not.toMatch(/パスワード| style=/)
      expect(ja).toContain('パスワードを表示')
      expect(ja).not.toContain('Passwort')

      // A mismatch or a refusal by the policy is logged, and that fails the test.
      const response = await page.goto(`${url}/?ja`)
      expect(response!.headers()['content-security-policy']).toBe("default-src 'self'")
      await expect(page.locator('main')).toHaveAttribute('data-hydrated', 'true')
      await signIn(page, { required: 'User nameは必須です' })
    })
  })
})
