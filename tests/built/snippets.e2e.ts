// A snippet that comes from a file is tested where that file is. These are all the others.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'node:util'
import { expect, test } from '@playwright/test'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { docPaths } from '../../scripts/sync/snippets'
import { run } from '../support/shell'

const snippets = docPaths().flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/(?<!-->\s+)^```(ts|vue)\n([^]*?)^```$/gm)].map(
    ([, extension, code], at) => ({
      file: `${path.replace(/\W/g, '-')}-${at}.${extension}`,
      code,
    }),
  ),
)

// eslint-disable-next-line no-empty-pattern -- Playwright reads its fixtures from this pattern
test('every snippet in the docs compiles, runs, and prints what it says', async ({}, info) => {
  test.setTimeout(180_000)
  const root = info.outputPath('snippets')
  mkdirSync(root, { recursive: true })
  expect(snippets.length).toBeGreaterThan(15)
  for (const { file, code } of snippets) writeFileSync(join(root, file), code)
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
  }
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  await run(`npx --no -- vue-tsc --noEmit -p "${root}"`, '.')

  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    ssr: { external: true },
  })
  const { log, warn } = console
  try {
    for (const { file, code } of snippets) {
      const printed: string[] = []
      console.log = console.warn = (...parts) => printed.push(format(...parts))
      const { default: component } = await server.ssrLoadModule(join(root, file))
      if (component && file.endsWith('.vue')) await renderToString(createSSRApp(component))
      expect(printed, file).toEqual(code.match(/(?<=^console\.log\(.*\) \/\/ ).*/gm) ?? [])
    }
  } finally {
    Object.assign(console, { log, warn })
    await server.close()
  }
})

test('every link between the docs leads to a file, and to a heading in it', () => {
  for (const path of docPaths()) {
    for (const [, file, anchor] of readFileSync(path, 'utf8').matchAll(
      /\]\(([\w./-]*)(?:#([\w-]+))?\)/g,
    )) {
      const target = readFileSync(file ? join(path, '..', file) : path, 'utf8')
      const anchors = (target.match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
      if (anchor) expect(anchors, `${path} links to ${file}`).toContain(anchor)
    }
  }
})
