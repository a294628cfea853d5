import { readFile } from 'node:fs/promises'
import type { IncomingMessage } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { DESIGN_LIMITS, parseJson, readDesign, type Design } from '@mortise/design'
import { annotate, type Library } from '@mortise/design-library'
import { refuse } from '../errors'
import type { LocalCatalog } from '../local'

export interface Answer {
  type: string
  body: string | Buffer
}

export interface Site {
  catalog: LocalCatalog
  library: Library
  /** The design that the page opens with. */
  sample?: { name: string; design: Design }
}

const MOST_JSON = 50_000_000
const PAGE = `<!doctype html><html lang="en" data-theme="auto"><meta charset="utf-8">
<meta name="viewport" content="width=device-width"><title>Component catalogue</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="page.css">
<div id="app"></div><script src="page.js"></script></html>`

export const json = (value: unknown): Answer => ({
  type: 'application/json',
  body: JSON.stringify(value ?? null),
})

async function bodyOf(request: IncomingMessage, most: number): Promise<Buffer> {
  const tooLarge = (): never => refuse(`It is larger than ${most / 1e6} MB`, 413)
  if (Number(request.headers['content-length']) > most) tooLarge()
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    if ((size += chunk.length) > most) tooLarge()
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

const jsonOf = async (request: IncomingMessage): Promise<never> =>
  (parseJson(await bodyOf(request, MOST_JSON), 'The request') ?? {}) as never

const countIn = (value: unknown, fallback: number, most: number): number =>
  Math.min(most, Math.max(0, Math.floor(Number(value ?? fallback)) || 0))

async function asset(name: string): Promise<Answer> {
  const manifest = createRequire(import.meta.url).resolve('@mortise/catalog/package.json')
  const body = await readFile(join(manifest, '../dist/browser', name))
  return { type: name.endsWith('.js') ? 'text/javascript' : 'text/css', body }
}

export async function answer(request: IncomingMessage, url: URL, site: Site): Promise<Answer> {
  const { catalog, library, sample } = site
  const annotated = (design: Design): object => ({ design, annotations: annotate(design, library) })
  const [, id, variant] = /\/([\da-f]{40})(?:\/(\d)\.png)?$/.exec(url.pathname) ?? []
  const path = id ? url.pathname.slice(0, url.pathname.indexOf(id)) : url.pathname
  const query = (name: string): string | undefined => url.searchParams.get(name) ?? undefined

  switch (`${request.method} ${path}`) {
    case 'GET /':
      return { type: 'text/html', body: PAGE }
    case 'GET /page.js':
    case 'GET /page.css':
      return asset(path.slice(1))
    case 'GET /api/components': {
      const [offset, limit] = [countIn(query('offset'), 0, 1e9), countIn(query('limit'), 60, 1000)]
      return json(
        await catalog.search({ text: query('text'), project: query('project'), offset, limit }),
      )
    }
    case 'GET /api/components/':
      return json(await catalog.get(id ?? ''))
    case 'GET /api/screenshots/':
      return {
        type: 'image/png',
        body:
          (await catalog.screenshot(id ?? '', Number(variant ?? 0))) ??
          refuse('There is no such screenshot', 404),
      }
    case 'GET /api/duplicates':
      return json((await catalog.duplicates()).slice(0, 500))
    case 'GET /api/sample':
      return json(sample && { name: sample.name, ...annotated(sample.design) })
    case 'POST /api/components':
      return json(await catalog.put(await jsonOf(request)))
    case 'POST /api/match': {
      const { look, limit } = await jsonOf(request)
      return json(await catalog.rank(look, countIn(limit, 10, 100)))
    }
    // The page keeps the design, so that any server can answer its next question.
    case 'POST /api/designs':
      return json(annotated(readDesign(await bodyOf(request, DESIGN_LIMITS.bytes))))
    default:
      return refuse('There is nothing at this address', 404)
  }
}
