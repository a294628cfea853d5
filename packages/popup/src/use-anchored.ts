import {
  autoUpdate,
  computePosition,
  flip,
  hide,
  offset,
  shift,
  size,
  type Placement,
} from '@floating-ui/dom'
import { watch, type Ref } from 'vue'

/** Pixels that a popup keeps from the edges of the window. */
const MARGIN = 8

export interface Anchoring {
  anchor(): Element
  /** It flips to the other side where this one has no room. */
  placement?(): Placement
  /** Pixels between anchor and popup. */
  gap?(): number
}

async function place(popup: HTMLElement, { anchor, placement, gap }: Anchoring): Promise<void> {
  const { style } = popup
  const fit = size({
    padding: MARGIN,
    apply({ rects, availableHeight }) {
      style.setProperty('--mt-popup-anchor-width', `${rects.reference.width}px`)
      style.setProperty('--mt-popup-room', `${availableHeight}px`)
    },
  })
  const { x, y, middlewareData } = await computePosition(anchor(), popup, {
    strategy: 'fixed',
    placement: placement?.() ?? 'bottom-start',
    middleware: [
      offset(gap?.() ?? 4),
      flip({ padding: MARGIN }),
      shift({ padding: MARGIN }),
      fit,
      hide(),
    ],
  })
  Object.assign(style, { left: `${x}px`, top: `${y}px` })
  popup.toggleAttribute('data-adrift', !!middlewareData.hide?.referenceHidden)
}

/**
 * Shows a `.mt-popup` with `popover="manual"` beside its anchor, for as long as it is rendered. In
 * the top layer nothing clips it and no dialog covers it.
 */
export function useAnchored(
  popup: Readonly<Ref<HTMLElement | null | undefined>>,
  anchoring: Anchoring,
): void {
  watch(
    popup,
    (element, _, onCleanup) => {
      if (!element) return
      element.showPopover()
      onCleanup(autoUpdate(anchoring.anchor(), element, () => place(element, anchoring)))
    },
    // As soon as it is in the document, so that its content has a size when that mounts.
    { flush: 'sync' },
  )
}
