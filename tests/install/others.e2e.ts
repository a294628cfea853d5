import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '../support/browser'
import { freePort } from '../support/serve'
import { attempt, run, withServer } from '../support/shell'
import { APPS, built, test, typeCheck, visit, viteBuild } from './app'
import { signIn } from './login'
import { gitInstall, npmEnv, NPMS } from './npm'
import { scratch } from './registry'

test('webpack brings only what is used, with either Babel plugin', async ({ page, makeApp }) => {
  const app = await makeApp('webpack', '@mortise/ui')
  writeFileSync(
    join(app, 'App.vue'),
    readFileSync(join(APPS, 'App.vue'), 'utf8').replace(' lang="ts"', ''),
  )
  for (const plugin of ['import', 'component']) {
    cpSync(join(app, `babel.${plugin}.json`), join(app, 'babel.config.json'))
    cpSync(
      join(app, plugin === 'import' ? 'LaterSetup.vue' : 'LaterOptions.vue'),
      join(app, 'Later.vue'),
    )
    const dist = join(app, 'dist')
    rmSync(dist, { recursive: true, force: true })
    const output = await run('npx --no -c webpack', app)
    expect(output).toContain('compiled successfully')
    expect(output).not.toMatch(/warning|conflicting order/i)
    expect(built(dist, 'js') + built(dist, 'css')).not.toMatch(/mt-steps|mt-select/)
    expect(readFileSync(join(dist, 'main.css'), 'utf8')).not.toContain('mt-divider')
    await visit(page, app, async () => {
      await expect(page.getByRole('separator')).toHaveCSS('display', 'flex')
      await signIn(page)
    })
  }
})

test('a script tag, with a locale', async ({ page, makeApp }) => {
  const app = await makeApp('script', '@mortise/ui')
  const licences = readFileSync(
    join(app, 'node_modules/@mortise/ui/dist/global/licences.txt'),
    'utf8',
  )
  expect(licences).toMatch(/^async-validator\n\nThe MIT License/m)
  await visit(page, app, () => signIn(page, { required: 'User name为必填项' }))
})

test('the validator runs on a server that has no Vue', async ({ makeApp }) => {
  const app = await makeApp('script', '@mortise/validator && npm uninstall vue', 'server')
  expect(existsSync(join(app, 'node_modules/vue'))).toBe(false)
  writeFileSync(
    join(app, 'main.js'),
    `import { validate } from '@mortise/validator'
     console.log((await validate({ a: 'x' }, { a: { min: 2 } })).errors.a)`,
  )
  expect(await run('node main.js', app)).toBe('a must be at least 2 characters\n')

  await run('npm install --omit=peer @mortise/schema-form', app)
  for (const name of ['vue', '@vue'])
    rmSync(join(app, 'node_modules', name), { recursive: true, force: true })
  writeFileSync(
    join(app, 'main.js'),
    `import { validateByConfig } from '@mortise/schema-form/server'
     import { fromJsonSchema } from '@mortise/schema-form/json-schema'
     const { config, schema } = fromJsonSchema({ properties: { age: { type: 'number', exclusiveMinimum: 0 } } })
     console.log((await validateByConfig({ age: 0 }, config, { schema })).errors.age)`,
  )
  expect(await run('node main.js', app)).toBe('Age must be more than 0\n')
})

test('Nuxt renders and hydrates', async ({ page, makeApp }) => {
  const app = await makeApp('nuxt', '@mortise/ui')
  cpSync(join(APPS, 'App.vue'), join(app, 'app.vue'))
  await run('npx --no -c "nuxt build"', app, { NUXT_TELEMETRY_DISABLED: '1' })
  await withServer('node .output/server/index.mjs', app, await freePort(), async (url) => {
    expect(await (await fetch(url)).text()).toContain('aria-required="true"')
    await page.goto(url)
    await page.waitForFunction('window.useNuxtApp?.().isHydrating === false')
    await signIn(page)
  })
})

test('an install from a git URL by npm 12 has the exports, styles and types of ui', async ({
  page,
  makeApp,
}) => {
  const app = await makeApp('git', '@mortise/ui')
  const npm12 = await npmEnv(NPMS[12])
  await run(gitInstall(scratch('release')), app, npm12)
  const names = (from: string) =>
    run(`node -e "import('${from}').then((all) => console.log(Object.keys(all).join()))"`, app)
  expect(await names('mortise')).toBe(await names('@mortise/ui'))
  const css = (from: string) =>
    readFileSync(join(app, 'node_modules', from, 'dist/style.css'), 'utf8')
  expect(css('mortise')).toBe(css('@mortise/ui'))

  await run('npm uninstall @mortise/ui', app, npm12)
  expect(existsSync(join(app, 'node_modules/@mortise/form'))).toBe(false)
  await visit(page, await viteBuild(app), () =>
    signIn(page, { required: 'User name ist erforderlich' }),
  )

  const wrong = readFileSync(join(APPS, 'vite/types/Wrong.vue'), 'utf8')
  writeFileSync(join(app, 'Wrong.vue'), wrong.replace('@mortise/button', 'mortise'))
  const { output } = await attempt(typeCheck(app, 'bundler', ['main.ts', '*.vue']), app)
  expect(output.match(/^\S.*error.*/gm), output).toEqual([
    expect.stringContaining('primry'),
    expect.stringContaining('huge'),
  ])
})
