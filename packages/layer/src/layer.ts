import { configKey, pageLocale } from '@mortise/utils/internal'
import { createApp, type VNode } from 'vue'
import { containerOf, type Home } from './home'

const HUES = ['primary', 'success', 'warning', 'danger', 'info']

/** Where the person is, or else the app: what a new layer takes its look from. */
function findOrigin(home: Home): Element {
  const focused = home.activeElement
  if (focused && focused !== document.body) return focused
  const app = home.querySelector('[data-v-app] > *, #app > *')
  return app ?? ('body' in home ? home.body : (home.querySelector(':not(style,link)') ?? home.host))
}

/** A layer hangs from the top of its root, so it has to be told what the app set further down. */
export function copyLook(layer: HTMLElement, home: Home): void {
  const origin = findOrigin(home)
  if (layer.contains(origin)) return
  const below = (selector: string): Element | undefined => {
    const found = origin.closest(selector)
    return found && !found.contains(document.body) ? found : undefined
  }
  const themed = below('[data-theme],.dark')
  const attributes = {
    'data-theme': themed && (themed.getAttribute('data-theme') ?? 'dark'),
    'data-density': below('[data-density]')?.getAttribute('data-density'),
    dir: below('[dir]:not(input,textarea)')?.getAttribute('dir'),
    lang: below('[lang]')?.getAttribute('lang'),
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (value) layer.setAttribute(name, value)
    else layer.removeAttribute(name)
  }
  const style = getComputedStyle(origin.parentElement ?? origin)
  for (const name of [...HUES.map((hue) => `--mt-color-${hue}`), 'font-family'])
    layer.style.setProperty(name, style.getPropertyValue(name))
}

/** Renders apart from the user's app, in the page's locale. Gives back a function that removes it all. */
export function renderApart(element: HTMLElement, view: () => VNode): () => void {
  const config = {
    get locale() {
      return pageLocale()
    },
  }
  const app = createApp(view).provide(configKey, config)
  // Or its ids would repeat those of the user's app.
  app.config.idPrefix = `mt-${Math.random().toString(36).slice(2)}`
  app.mount(element)
  // Or a later layer could take this one for the user's app.
  element.removeAttribute('data-v-app')
  return () => {
    app.unmount()
    element.remove()
  }
}

/** The same at the top of a root, with the look of the app. */
export function mountLayer(layer: HTMLElement, home: Home, view: () => VNode): () => void {
  copyLook(layer, home)
  containerOf(home).append(layer)
  return renderApart(layer, view)
}
