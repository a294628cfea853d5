import { onActivated, watch, type Ref } from 'vue'

/** Fixed columns scroll with the rest where they would leave less than this share of the room. */
const LEAST_FREE = 0.3

/** Tells the CSS how the table overflows, with no render. Gives the listener for scrolling. */
export function useOverflow(
  scroller: Ref<HTMLElement | undefined>,
  grid: Ref<HTMLElement | undefined>,
  fixedWidth: () => number,
): () => void {
  let scrolled: ScrollToOptions = {}
  // An element that leaves the page loses its place, and says nothing of it.
  onActivated(() => scroller.value?.scrollTo?.(scrolled))

  function measure(): void {
    const box = scroller.value
    if (!box?.isConnected) return
    scrolled = { left: box.scrollLeft, top: box.scrollTop }
    const { scrollLeft, scrollWidth, clientWidth, scrollHeight, clientHeight } = box
    const [before, hidden] = [Math.abs(scrollLeft), scrollWidth - clientWidth]
    box.toggleAttribute('data-more-before', before > 1)
    box.toggleAttribute('data-more-after', hidden - before > 1)
    box.toggleAttribute('data-cramped', fixedWidth() > clientWidth * (1 - LEAST_FREE))
    // The keyboard has no other way to scroll plain cells.
    if (hidden > 0 || scrollHeight > clientHeight) box.tabIndex = 0
    else box.removeAttribute('tabindex')
  }

  /** So that a control which takes focus is not scrolled under what stays in view. */
  function padScrolling(): void {
    const { tHead, tFoot } = grid.value as HTMLTableElement
    const [box, fixed] = [scroller.value!, tHead!.rows[0]?.cells ?? []]
    const widthAt = (side: string): number =>
      [...fixed].reduce(
        (sum, cell) => sum + (cell.dataset.fixed === side ? cell.offsetWidth : 0),
        0,
      )
    box.style.scrollPaddingBlock = `${tHead!.offsetHeight}px ${tFoot?.offsetHeight ?? 0}px`
    box.style.scrollPaddingInline = box.hasAttribute('data-cramped')
      ? ''
      : `${widthAt('start')}px ${widthAt('end')}px`
  }

  watch(
    grid,
    (element, _, onCleanup) => {
      // An app's tests may run in jsdom, which has no observer.
      if (!element || !globalThis.ResizeObserver) return
      const observer = new ResizeObserver(() => grid.value && (measure(), padScrolling()))
      observer.observe(element)
      observer.observe(scroller.value!)
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
  return measure
}
