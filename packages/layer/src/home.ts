import { focusPath } from '@mortise/utils/internal'

/** The root that a layer goes into. */
export type Home = Document | ShadowRoot

export const containerOf = (home: Home): ParentNode => ('body' in home ? home.body : home)

function canShow(home: Home, className: string): boolean {
  const probe = document.createElement('div')
  probe.className = className
  containerOf(home).append(probe)
  const isStyled = !!getComputedStyle(probe).getPropertyValue('--mt-layer-styled')
  const isRendered = probe.getClientRects().length > 0
  probe.remove()
  return isStyled && isRendered
}

function shadowRootsIn(root: Home): ShadowRoot[] {
  return [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? [shadowRoot, ...shadowRootsIn(shadowRoot)] : [],
  )
}

/**
 * The root nearest to the person that has the styles of a class, which says so by setting
 * `--mt-layer-styled`. An app in a shadow root may alone have them.
 */
export function findHome(className: string): Home {
  const aroundFocus = focusPath().map((focused) => focused.getRootNode() as Home)
  const fits = (home: Home): boolean => canShow(home, className)
  return (
    [...new Set([...aroundFocus, document])].find(fits) ??
    shadowRootsIn(document).find(fits) ??
    document
  )
}
