import { focusPath } from '@mortise/utils/internal'

/** The root that a layer goes into. */
export type Home = Document | ShadowRoot

export const containerOf = (home: Home): ParentNode => ('body' in home ? home.body : home)

function canShowMessages(home: Home): boolean {
  const probe = document.createElement('div')
  probe.className = 'mt-messages'
  containerOf(home).append(probe)
  const isStyled = !!getComputedStyle(probe).getPropertyValue('--mt-messages-styled')
  const isRendered = probe.getClientRects().length > 0
  probe.remove()
  return isStyled && isRendered
}

function shadowRootsIn(root: Home): ShadowRoot[] {
  return [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? [shadowRoot, ...shadowRootsIn(shadowRoot)] : [],
  )
}

/** The root nearest to the person that has our styles. An app in a shadow root may alone have them. */
export function findHome(): Home {
  const aroundFocus = focusPath().map((focused) => focused.getRootNode() as Home)
  return (
    [...new Set([...aroundFocus, document])].find(canShowMessages) ??
    shadowRootsIn(document).find(canShowMessages) ??
    document
  )
}
