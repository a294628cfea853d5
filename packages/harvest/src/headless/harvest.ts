import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Page } from 'playwright-core'
import { listing, messageOf, projectName } from '../project'
import { keyOf, withoutSecrets } from '../sighting'
import type { HarvestedComponent, HarvestOptions, HarvestResult } from '../types'
import { findChromium, withPage } from './browser'
import { cameraFor } from './camera'
import { startServer, type AppServer } from './server'
import { routeVisits, storyVisits } from './visits'

async function loadBefore(file: string): Promise<(page: Page) => unknown> {
  if (!existsSync(file)) throw new Error(`There is no module ${file} to run first.`)
  const { default: before } = await import(pathToFileURL(resolve(file)).href)
  if (typeof before !== 'function')
    throw new Error(`${file} must export a function as its default.`)
  return before
}

async function collect(
  page: Page,
  server: AppServer,
  options: HarvestOptions & { project: string },
  before?: (page: Page) => unknown,
): Promise<HarvestResult> {
  const { project, routes = [], storybook, onProgress = () => {} } = options
  const blocked = new Set<string>()
  page.on('requestfailed', (request) => {
    const { host } = new URL(request.url())
    if (options.allowOutside || !host || host === new URL(server.url).host) return
    if (!blocked.has(host)) onProgress(`Blocked requests to ${host}`)
    blocked.add(host)
  })
  const camera = await cameraFor(page)
  await page.goto(server.url + (storybook ? 'iframe.html' : ''), { timeout: 90_000 })
  await before?.(page)
  const visits = storybook
    ? await storyVisits(page, server.url, routes)
    : routeVisits(page, server.url, routes)

  const components = new Map<string, HarvestedComponent>()
  const known: Record<string, string[]> = {}
  const listed = new Set<string>()
  const problems: string[] = []
  let secrets: string[] = []
  for (const [index, visit] of visits.entries()) {
    onProgress(`[${index + 1}/${visits.length}] ${visit.label}`)
    const sightings = await camera(visit, known).catch((error) => {
      if (page.isClosed()) throw error
      problems.push(`${visit.label}: ${messageOf(error)}`)
      return []
    })
    // A route behind a sign-in would otherwise be taken for harvested.
    const { pathname, hash } = new URL(page.url())
    if (!storybook && !decodeURI(pathname + hash).includes(visit.label.replace(/\?.*/, '')))
      onProgress(`  It led to ${pathname}${hash}`)
    const changed = new Set<HarvestedComponent>()
    for (const sighting of sightings) {
      const key = keyOf(sighting)
      if (!components.has(key)) {
        const { problem, secrets: found, ...code } = await server.pack(sighting)
        secrets = found
        if (problem) problems.push(problem)
        components.set(key, { project, name: sighting.name, ...code, variants: [] })
        onProgress(`  ${listing(components.get(key)!, listed)}`)
      }
      ;(known[key] ??= []).push(sighting.signature)
      components.get(key)!.variants.push(withoutSecrets(sighting.variant, secrets))
      changed.add(components.get(key)!)
    }
    for (const each of changed) await options.onComponent({ ...each, variants: [...each.variants] })
  }
  return { components: components.size, problems }
}

/** Runs an app or its Storybook in a headless browser, and records the components on each route. */
export async function harvest(options: HarvestOptions): Promise<HarvestResult> {
  if (!existsSync(options.root)) throw new Error(`There is no folder ${options.root}.`)
  const root = realpathSync(options.root)
  const chromium = findChromium()
  const before = options.before ? await loadBefore(options.before) : undefined
  const project = options.project ?? projectName(root)
  options.onProgress?.(`Starting ${project}`)
  const server = await startServer(root, options.storybook ? 'storybook' : 'vite')
  try {
    const only = options.allowOutside ? undefined : new URL(server.url).host
    return await withPage(chromium, only, (page) =>
      collect(page, server, { ...options, project }, before),
    )
  } finally {
    server.close()
  }
}
