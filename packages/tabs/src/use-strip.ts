import { onMounted, onScopeDispose, shallowRef, watch, type Ref } from 'vue'

/** Pixels of the neighbouring tab that show beside the active one. */
const PEEK = 24

interface Strip {
  overflows: Ref<boolean>
  /** Scrolls the list alone: `scrollIntoView` would move the page too. */
  keepInView(tab?: HTMLElement | null): void
  /** Scrolls by most of its width, on or back. */
  page(direction: 1 | -1): void
}

const nearest = (scrolled: number, room: number, start: number, length: number): number =>
  Math.min(
    start - Math.min(PEEK, Math.max(0, room - length) / 2),
    Math.max(scrolled, start + length + PEEK - room),
  )

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl'

/** A list of tabs that scrolls, with the active one in view. */
export function useStrip(list: Ref<HTMLElement | undefined>, changes: () => unknown): Strip {
  const overflows = shallowRef(false)

  function keepInView(tab = list.value?.querySelector<HTMLElement>('[aria-selected=true]')): void {
    const box = list.value
    if (!box || !tab) return
    box.scrollLeft = nearest(box.scrollLeft, box.clientWidth, tab.offsetLeft, tab.offsetWidth)
    box.scrollTop = nearest(box.scrollTop, box.clientHeight, tab.offsetTop, tab.offsetHeight)
  }

  function fit(): void {
    const box = list.value
    if (!box) return
    const arrows = [...box.parentElement!.querySelectorAll<HTMLElement>('.mt-tabs__arrow')]
    const room = arrows.reduce((sum, { offsetWidth }) => sum + offsetWidth, box.clientWidth)
    overflows.value = box.scrollWidth > room + 1
    keepInView()
  }

  let observer: ResizeObserver | undefined
  let frame = 0

  // The observer also tells when tabs that mounted in a closed dialog come to show.
  function observe(): void {
    observer?.disconnect()
    if (!list.value) return
    for (const each of [list.value, ...list.value.children]) observer?.observe(each)
  }

  onMounted(() => {
    if (typeof ResizeObserver === 'undefined') return
    // The arrows resize the list, which an observer may not do within its own frame.
    observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(fit)
    })
    observe()
  })
  watch(changes, observe, { flush: 'post' })
  onScopeDispose(() => observer?.disconnect())

  return {
    overflows,
    keepInView,
    page(direction) {
      const box = list.value!
      const left = direction * box.clientWidth * (isRightToLeft(box) ? -0.8 : 0.8)
      const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches
      box.scrollBy({ left, behavior: isCalm ? 'auto' : 'smooth' })
    },
  }
}
