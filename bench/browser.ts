import { mkdirSync, writeFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { chromium, type CDPSession } from '@playwright/test'
import vue from '@vitejs/plugin-vue'
import sirv from 'sirv'
import { build } from 'vite'
import { findChromium } from '../tests/support/chromium'
import { serve } from '../tests/support/serve'

const OUT = resolve('bench/dist')

/** A production build of one page, from the built packages. */
export async function buildPage(name: string): Promise<void> {
  const root = `${OUT}/entries/${name}`
  const pages = relative(root, 'bench/pages').replaceAll('\\', '/')
  mkdirSync(root, { recursive: true })
  writeFileSync(
    `${root}/index.html`,
    `<!doctype html><div id="app"></div><script type="module">
       import { measure } from '${pages}/measure'
       import Page from '${pages}/${name}.vue'
       measure(Page)
     </script>`,
  )
  await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    // The workspace and the peers each have a Vue, and a page must have one.
    resolve: { dedupe: ['vue'] },
    build: { outDir: `${OUT}/${name}`, emptyOutDir: true, sourcemap: true },
  })
}

/**
 * A new tab keeps the browser's other processes busy for a while, and so does a paint. On few
 * cores, a step that began meanwhile would be charged for them.
 */
async function untilIdle(system: CDPSession): Promise<void> {
  const cpuSeconds = async (): Promise<number> =>
    (await system.send('SystemInfo.getProcessInfo')).processInfo.reduce(
      (sum, { cpuTime }) => sum + cpuTime,
      0,
    )
  for (let tries = 0; tries < 400; tries++) {
    const before = await cpuSeconds()
    await pause(300)
    // The sum falls when a process ends.
    if (Math.abs((await cpuSeconds()) - before) < 0.035) return
  }
  throw new Error('The browser was still busy after two minutes')
}

export type Timings = Record<string, number>

export interface Runner {
  version: string
  /**
   * Mounts a page in a new tab and takes the steps in turn. `heap` is what mounting added, in MB.
   * `STEP.all` is all the work of the page's main thread for a step: style, layout and paint too.
   */
  run(name: string, count: number, steps: string[]): Promise<Timings>
  close(): Promise<void>
}

export async function startRunner(): Promise<Runner> {
  const files = sirv(OUT, { dev: true })
  const server = await serve((request, response) => {
    // An isolated page gets a clock that is fine enough for one keystroke.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin')
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp')
    files(request, response)
  })
  const browser = await chromium.launch({ executablePath: findChromium() })
  const system = await browser.newBrowserCDPSession()

  return {
    version: browser.version(),
    async run(name, count, steps) {
      const page = await browser.newPage()
      const devtools = await page.context().newCDPSession(page)
      const heap = async (): Promise<number> => {
        await devtools.send('HeapProfiler.collectGarbage')
        return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6
      }
      await devtools.send('Performance.enable')
      const busyTime = async (): Promise<number> => {
        const { metrics } = await devtools.send('Performance.getMetrics')
        return metrics.find((metric) => metric.name === 'TaskDuration')!.value * 1000
      }
      const timings: Timings = {}
      async function take(step: string, argument: number | '' = ''): Promise<void> {
        await untilIdle(system)
        const before = await busyTime()
        timings[step] = await page.evaluate(`steps.${step}(${argument})`)
        await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))')
        timings[`${step}.all`] = (await busyTime()) - before
      }

      await page.goto(`${server.url}/${name}/`)
      const before = await heap()
      await take('mount', count)
      timings.heap = (await heap()) - before
      for (const step of steps) {
        // So that no step pays for the garbage of the one before.
        await heap()
        await take(step)
      }
      await page.close()
      return timings
    },
    async close() {
      await browser.close()
      server.close()
    },
  }
}
