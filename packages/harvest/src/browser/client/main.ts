// Runs in the developer's own page, and collects whenever the page has come to rest.
import { ENDPOINT } from '../../sighting'
import { instances, rootsOf, type Instance } from './instances'
import { picture } from './picture'
import { remember, sight, type Known } from './sight'

const REST = 800
const LONGEST_WAIT = 5000
const RETRY = 15_000

let known: Known = {}
let changedAt = Date.now()
let dueSince: number | undefined = changedAt

const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

const sizeOf = (instance: Instance) =>
  rootsOf(instance).reduce(
    (sum, root) => sum + (root instanceof Element ? root.querySelectorAll('*').length : 0),
    0,
  )

async function collect(): Promise<void> {
  let restedAt = Date.now()
  // The small ones first: they are quick to draw, and the developer may soon move on.
  const sized = instances().map((instance) => ({ instance, size: sizeOf(instance) }))
  for (const { instance } of sized.sort((a, b) => a.size - b.size)) {
    if (Date.now() - restedAt > 10) restedAt = await pause().then(Date.now)
    const seen = sight(instance, known)
    if (!seen) continue
    const { sighting } = seen
    sighting.variant.screenshot = await picture(seen).catch(() => '')
    if (sighting.variant.screenshot) {
      const response = await fetch(ENDPOINT, { method: 'POST', body: JSON.stringify(sighting) })
      if (response.status === 202) throw new Error('The catalogue does not have it.')
    }
    remember(known, sighting)
  }
}

async function watch(): Promise<void> {
  for (;;) {
    await pause(REST / 2)
    const now = Date.now()
    if (!dueSince || document.hidden) continue
    if (now - changedAt < REST && now - dueSince < LONGEST_WAIT) continue
    dueSince = undefined
    // The terminal says why it failed.
    await collect().catch(() => pause(RETRY).then(changed))
  }
}

function changed(): void {
  changedAt = Date.now()
  dueSince ??= changedAt
}

// A hot update changes the source, and maybe not the look.
const hot = (window as { __VUE_HMR_RUNTIME__?: Record<string, (...all: unknown[]) => void> })
  .__VUE_HMR_RUNTIME__
for (const [name, update] of Object.entries(hot ?? {}).filter(
  ([name]) => name !== 'createRecord',
)) {
  hot![name] = (...all) => {
    known = {}
    changed()
    update(...all)
  }
}

new MutationObserver(changed).observe(document.body, {
  subtree: true,
  childList: true,
  attributeFilter: ['class', 'open', 'hidden', 'style'],
})
void watch()
