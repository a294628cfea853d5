import { onScopeDispose, watch, type Ref } from 'vue'

const SIDE_LABEL = '.mt-form-item:not([data-label-position=top],[data-label-width])>label'
const BARE_DIV = 'div:not([class],[style*=flex],[style*=grid])'

/** In pixels. One narrow column must not make every label of the form wrap. */
const LEAST_LIMIT = 128

/**
 * Gives labels one width where CSS cannot: in wrappers that pass no columns on. It does nothing
 * until such an item shows up. Gives back what an item calls after each render.
 */
export function useLabelWidth(
  element: Ref<HTMLFormElement | undefined>,
  isAuto: () => boolean,
): (item: HTMLElement) => void {
  /** A label in a tab that is hidden again keeps its width, so a change of tab moves nothing. */
  let widths = new Map<HTMLElement, number>()
  let observer: ResizeObserver | undefined
  let formWidth: number | undefined
  let frame = 0

  /** Not in an item that is nested in another, and not in an inner form. */
  const counts = (label: Element): boolean =>
    label.matches(SIDE_LABEL) &&
    label.parentElement!.parentElement?.closest('.mt-form,.mt-form-item') === element.value

  /** Whether the subgrids of form.css take the form's columns to this label. */
  function isOnGrid(label: Element): boolean {
    let wrapper = label.parentElement!.parentElement
    if (wrapper?.matches(BARE_DIV)) wrapper = wrapper.parentElement
    if (wrapper?.classList.contains('mt-field-array')) wrapper = wrapper.parentElement
    return (
      wrapper?.parentElement === element.value &&
      element.value?.getAttribute('data-label-position') !== 'top'
    )
  }

  /** A wrapper may be a grid that lines up its own items, as a schema form's group is. */
  const hasOwnGrid = (label: Element): boolean =>
    !isOnGrid(label) &&
    getComputedStyle(label.parentElement!).gridTemplateColumns.startsWith('subgrid')

  function observe(form: HTMLElement, labels: HTMLElement[]): void {
    if (!labels.length) {
      observer?.disconnect()
      observer = undefined
    } else if (!observer) {
      observer = new ResizeObserver(onResize)
      observer.observe(form)
    }
    const next = new Map(labels.map((label) => [label, widths.get(label) ?? 0]))
    for (const label of widths.keys()) if (!next.has(label)) observer?.unobserve(label)
    for (const label of labels) if (!widths.has(label)) observer!.observe(label)
    widths = next
  }

  /** All reads come between two writes, so it costs one layout however many labels there are. */
  function measure(form: HTMLElement): number {
    let [longest, narrowest] = [0, Infinity]
    form.toggleAttribute('data-measuring', true)
    for (const [label, known] of widths) {
      const room = label.parentElement!.offsetWidth
      // Not a client rect, which a dialog's motion would scale. This one is rounded, hence the 1.
      const width = !room ? known : hasOwnGrid(label) ? 0 : label.offsetWidth + 1
      widths.set(label, width)
      longest = Math.max(longest, width)
      if (room && width) narrowest = Math.min(narrowest, room)
    }
    const limit = Math.min(form.offsetWidth * 0.4 || Infinity, Math.max(narrowest / 2, LEAST_LIMIT))
    form.removeAttribute('data-measuring')
    return Math.floor(Math.min(longest, limit))
  }

  function align(): void {
    frame = 0
    const form = element.value
    if (!form) return
    const labels = isAuto()
      ? [...form.querySelectorAll<HTMLElement>(SIDE_LABEL)].filter(counts)
      : []
    observe(form, labels.every(isOnGrid) ? [] : labels)
    const width = observer ? measure(form) : 0
    form.style.setProperty('--mt-label-fit', width ? `minmax(0, ${width}px)` : '')
    form.style.setProperty('--mt-label-rest', width ? '5rem' : '')
  }

  // In a frame of its own: a change of size from an observer's callback is reported as a loop.
  function schedule(): void {
    if (globalThis.ResizeObserver) frame ||= requestAnimationFrame(align)
  }

  /** The form's height changes with each long message, and has no bearing on the labels. */
  function onResize(entries: ResizeObserverEntry[]): void {
    for (const { target, contentRect } of entries) {
      const isForm = target === element.value
      if (!isForm || contentRect.width !== formWidth) schedule()
      if (isForm) formWidth = contentRect.width
    }
  }

  watch(isAuto, schedule)
  onScopeDispose(() => {
    observer?.disconnect()
    if (frame) cancelAnimationFrame(frame)
  })

  return (item) => {
    const label = item.firstElementChild as HTMLElement
    if (frame || !isAuto()) return
    const isNews = observer
      ? counts(label) !== widths.has(label)
      : !isOnGrid(label) && counts(label)
    if (isNews) schedule()
  }
}
