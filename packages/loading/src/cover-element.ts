import { renderApart } from '@mortise/layer/internal'
import { afterMotion, focusFirst, controlsIn, focusPath, hasFocusIn } from '@mortise/utils/internal'
import { h } from 'vue'
import { mark } from './marks'
import Spinner from './Spinner.vue'
import type { LoadingOptions } from './types'

/** What stands above the cover, though it was written inside. */
const ABOVE = 'dialog,[data-toasts],.mt-loading'

/** Keeps the host's children inert, those that come later too, and the cover among them. */
function holdContent(host: HTMLElement, cover: HTMLElement): () => void {
  const held = new Map<Element, () => void>()
  function update(): void {
    // Vue replaces all children where the content is one text.
    if (cover.parentNode !== host) host.append(cover)
    for (const child of host.children) {
      if (!held.has(child) && !child.matches(ABOVE)) held.set(child, mark(child, 'inert'))
    }
  }
  const observer = new MutationObserver(update)
  observer.observe(host, { childList: true })
  update()
  return () => {
    observer.disconnect()
    for (const release of held.values()) release()
  }
}

/** Inside a box that scrolls, the cover would scroll away with the content. */
function followScroll(host: HTMLElement, cover: HTMLElement): () => void {
  const follow = (): void => {
    const { scrollLeft: x, scrollTop: y } = host
    cover.style.setProperty('inset', `${y}px ${-x}px ${-y}px ${x}px`)
  }
  // An observer also reports at the start, and forces no layout for that.
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(follow)
  observer?.observe(host)
  host.addEventListener('scroll', follow, { passive: true })
  return () => {
    observer?.disconnect()
    host.removeEventListener('scroll', follow)
  }
}

/** Inert content would drop focus to the top of the page. The cover keeps it meanwhile. */
function holdFocus(host: HTMLElement, cover: HTMLElement): () => void {
  const inHost = focusPath().find((each) => each !== host && host.contains(each))
  const above = inHost?.closest(ABOVE)
  if (!inHost || (above && above !== host && host.contains(above) && !above.matches('.mt-loading')))
    return () => {}
  const [before] = focusPath() as HTMLElement[]
  cover.focus({ preventScroll: true })
  return () => {
    if (!hasFocusIn(cover) && focusPath().length) return
    before.focus({ preventScroll: true })
    // The content that had it may have been replaced.
    if (!hasFocusIn(before)) focusFirst(controlsIn(host), { preventScroll: true })
  }
}

/** `options` is reactive. Gives back a function that undoes it all. */
export function coverElement(host: HTMLElement, options: LoadingOptions): () => void {
  const cover = Object.assign(document.createElement('div'), { tabIndex: -1 })
  cover.className = `mt-loading ${options.customClass ?? ''}`.trim()
  if (options.background) cover.style.setProperty('--mt-loading-background', options.background)
  host.append(cover)
  const unmount = renderApart(cover, () => h(Spinner, { text: options.text }))
  const undo = [
    mark(host, 'data-loading'),
    mark(host, 'aria-busy', 'true'),
    holdContent(host, cover),
    followScroll(host, cover),
    holdFocus(host, cover),
  ]

  return () => {
    const [stopPositioning, ...now] = undo
    for (const each of now) each()
    cover.setAttribute('data-leaving', '')
    cover.setAttribute('inert', '')
    void afterMotion(cover).then(() => (unmount(), stopPositioning()))
  }
}
