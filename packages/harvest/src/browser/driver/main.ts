// What the headless harvest calls in the page.
import type { Driver } from '../../headless/types'
import { instances, type Instance } from '../client/instances'
import { lookOf } from '../client/look'
import { ancestors, MAX_SIDE, remember, sight, type Known } from '../client/sight'

const HIDDEN = 'data-mortise-hidden'
const sheet = new CSSStyleSheet()
sheet.replaceSync(`
  *, ::before, ::after {
    transition-duration: 0s !important;
    caret-color: transparent !important;
    scroll-behavior: auto !important;
  }
  [${HIDDEN}], [${HIDDEN}]::backdrop, [${HIDDEN}] :is(dialog, :popover-open) { opacity: 0 !important }
  [${HIDDEN}] ::backdrop { opacity: 0 !important }`)

let queue: Instance[] = []
let known: Known = {}

function showAll(): void {
  for (const each of document.querySelectorAll(`[${HIDDEN}]`)) each.removeAttribute(HIDDEN)
}

/** Hides all that could lie over the component. What is behind it stays, as its background. */
function isolate(roots: Node[]): void {
  const around = new Set(roots.flatMap(ancestors))
  for (const parent of around)
    for (const child of parent.children)
      if (!around.has(child as HTMLElement) && !roots.includes(child))
        child.setAttribute(HIDDEN, '')
}

const driver: Driver = {
  async rest(quiet) {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((s) => s !== sheet), sheet]
    await new Promise<void>((resolve) => {
      const done = () => (observer.disconnect(), resolve())
      let timer = setTimeout(done, quiet)
      const observer = new MutationObserver(() => {
        clearTimeout(timer)
        timer = setTimeout(done, quiet)
      })
      observer.observe(document.body, { subtree: true, childList: true, characterData: true })
      setTimeout(done, 3000)
    })
    await document.fonts.ready
    for (const animation of document.getAnimations())
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish()
  },

  start(taken) {
    known = taken
    queue = instances().reverse()
    return queue.length
  },

  next() {
    showAll()
    for (let instance; (instance = queue.pop());) {
      const seen = sight(instance, known)
      if (!seen) continue
      const { roots, sighting } = seen
      const first = roots[0] instanceof Element ? roots[0] : roots[0].parentElement
      first?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
      const { box } = lookOf(roots) ?? seen
      const [x, y] = [box.x + scrollX, box.y + scrollY].map((at) => Math.max(0, Math.round(at)))
      const width = Math.min(Math.round(box.x + scrollX + box.width) - x, MAX_SIDE)
      const height = Math.min(Math.round(box.y + scrollY + box.height) - y, MAX_SIDE)
      if (width < 1 || height < 1) continue
      isolate(roots)
      remember(known, sighting)
      const fits =
        Math.min(box.x, box.y, innerWidth - box.x - width, innerHeight - box.y - height) > -1
      return { sighting, clip: { x, y, width, height }, fits }
    }
    scrollTo(0, 0)
  },
}

window.mortiseHarvest ??= driver
