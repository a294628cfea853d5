import type { Section } from '@mortise/utils/internal'
import { nextTick, shallowRef } from 'vue'

export interface JoinedSection {
  section: Section
  /** It is within the form, and not around or beside it. */
  isInside(): boolean
}

/** The tabs and collapse items that may hide fields of a form. */
export class Sections {
  readonly joined = new Set<JoinedSection>()
  /** Opening them has been tried for the present errors, so what is hidden now stays hidden. */
  readonly wereTried = shallowRef(false)

  /** Those to open for an element to show. None, if one of them cannot be opened. */
  closedAround(element: Element): Section[] {
    const all = new Set([...this.joined].map(({ section }) => section))
    const closed = [...all].filter((each) => !each.isOpen() && each.holds(element))
    return closed.every((each) => each.canOpen()) ? closed : []
  }

  /** Mounts the lazy ones, and those that they bring. Gives no promise where there are none. */
  mount(signal: AbortSignal): Promise<void> | undefined {
    if (signal.aborted) return undefined
    const mounting = [...this.joined].flatMap(
      ({ section, isInside }) => (isInside() && section.mount?.()) || [],
    )
    if (!mounting.length) return undefined
    return new Promise((resolve) => {
      signal.addEventListener('abort', resolve, { once: true })
      void Promise.all(mounting).then(resolve)
    })
      .then(() => nextTick())
      .then(() => this.mount(signal))
  }
}
