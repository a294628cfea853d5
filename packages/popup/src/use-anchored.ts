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
  anchor(): Element | undefined
  /** It flips to the other side where this one has no room. */
  placement?(): Placement
  /** Pixels between anchor and popup. */
  gap?(): number
  /** The anchor was in view, and has been scrolled away or hidden. */
  onAdrift?(): void
}

/** Gives whether the anchor is in view. */
async function place(popup: HTMLElement, anchor: Element, anchoring: Anchoring): Promise<boolean> {
  const { style } = popup
  const wanted = anchoring.placement?.() ?? 'bottom-start'
  const fit = size({
    padding: MARGIN,
    apply({ rects, availableHeight }) {
      style.setProperty('--mt-popup-anchor-width', `${rects.reference.width}px`)
      style.setProperty('--mt-popup-room', `${availableHeight}px`)
    },
  })
  const { x, y, placement, middlewareData } = await computePosition(anchor, popup, {
    strategy: 'fixed',
    placement: wanted,
    middleware: [
      offset(anchoring.gap?.() ?? 4),
      // A narrow window may have room on neither side.
      flip({
        padding: MARGIN,
        fallbackAxisSideDirection: /^[lr]/.test(wanted) ? 'end' : 'none',
        crossAxis: 'alignment',
      }),
      shift({ padding: MARGIN }),
      fit,
      hide(),
    ],
  })
  const { left, top, width, height } = anchor.getBoundingClientRect()
  const isAdrift = !!middlewareData.hide?.referenceHidden
  Object.assign(style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` })
  style.setProperty('--mt-popup-aim-x', `${left + width / 2 - x}px`)
  style.setProperty('--mt-popup-aim-y', `${top + height / 2 - y}px`)
  popup.setAttribute('data-side', placement.split('-')[0])
  popup.toggleAttribute('data-adrift', isAdrift)
  return !isAdrift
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
    [popup, () => popup.value && anchoring.anchor(), () => popup.value && anchoring.placement?.()],
    ([element, anchor], _, onCleanup) => {
      if (!element?.isConnected || !anchor) return
      if (!element.matches(':popover-open')) element.showPopover()
      let wasInView = false
      const stop = autoUpdate(anchor, element, async () => {
        const isInView = await place(element, anchor, anchoring)
        if (wasInView && !isInView) anchoring.onAdrift?.()
        wasInView = isInView
      })
      onCleanup(stop)
    },
    // As soon as it is in the document, so that its content has a size when that mounts.
    { flush: 'sync' },
  )
}
