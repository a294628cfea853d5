import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Page } from '@playwright/test'
import { test as base } from '../support/browser'
import { serve } from '../support/serve'
import { run } from '../support/shell'
import { npmrcFor, scratch, startRegistry } from './registry'

export const APPS = 'tests/install/apps'

/** The apps' tools resolve as they did on this day, so that no later release can break a run. */
const TOOLS_AS_OF = '2026-12-19'

export const test = base.extend<
  object,
  { makeApp(template: string, install: string, name?: string): Promise<string> }
>({
  makeApp: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from this pattern
    async ({}, use) => {
      const registry = await startRegistry()
      await use(async (template, install, name = template) => {
        const dir = scratch('apps', name)
        rmSync(dir, { recursive: true, force: true })
        cpSync(join(APPS, template), dir, { recursive: true })
        writeFileSync(join(dir, '.npmrc'), `${npmrcFor(registry.url)}audit=false\nfund=false\n`)
        await run(`npm install --before ${TOOLS_AS_OF} && npm install ${install}`, dir)
        return dir
      })
      registry.close()
    },
    { scope: 'worker' },
  ],
})

/** Adds the files that the Vite apps share, where one has none of its own, and builds it. */
export async function viteBuild(dir: string): Promise<string> {
  for (const file of ['index.html', 'vite.config.ts', 'App.vue']) {
    if (!existsSync(join(dir, file))) cpSync(join(APPS, file), join(dir, file))
  }
  await run('npx --no --workspaces=false -c "vite build"', dir)
  return join(dir, 'dist')
}

export async function visit(page: Page, dir: string, use: () => Promise<void>): Promise<void> {
  const { url, close } = await serve(dir)
  try {
    await page.goto(url)
    await use()
  } finally {
    close()
  }
}

/** All the files of one kind that a build wrote, as one text. */
export const built = (dist: string, extension: 'js' | 'css'): string =>
  readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(`.${extension}`))
    .map((file) => readFileSync(join(dist, file), 'utf8'))
    .join('\n')

export const gzipped = (text: string): number => gzipSync(text).length

/** Runs vue-tsc on some files of an app, libraries' declarations included. */
export function typeCheck(
  dir: string,
  resolution: 'bundler' | 'nodenext',
  include: string[],
): string {
  const module = resolution === 'bundler' ? 'esnext' : 'nodenext'
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module,
    moduleResolution: resolution,
    types: [],
  }
  writeFileSync(join(dir, 'tsconfig.check.json'), JSON.stringify({ compilerOptions, include }))
  return 'npx --no -c "vue-tsc -p tsconfig.check.json"'
}
