// How a form meets the tabs and collapse items that may hide its fields. Neither imports the other.
import {
  inject,
  nextTick,
  provide,
  shallowReactive,
  shallowRef,
  watch,
  watchPostEffect,
  type Ref,
} from 'vue'
import { contextKey } from './context'

/** Milliseconds that an app may take to accept a change, as when its model is the route. */
const PATIENCE = 500

/** A form in one of these is no part of the section that it was written in. */
const LAYERS = 'dialog,[popover]'

export interface SectionOptions {
  isOpen(): boolean
  canOpen(): boolean
  /** One that `yields` may answer `false`, and leave an earlier section with errors to show. */
  open(yields: boolean): boolean | void
  /** Mounts lazy content. Gives a promise only while there is something to wait for. */
  mount?(): Promise<void> | undefined
}

export interface Section extends Omit<SectionOptions, 'open'> {
  readonly above: Section | null
  /** Where the errors are, for each form that may have fields in it. */
  readonly errors: Set<Readonly<Ref<Element[]>>>
  holds(element: Element): boolean
  /** Resolves, after the render, whether it opened. */
  open(yields: boolean): Promise<boolean>
}

/** The section around a form. */
export const sectionKey = /* @__PURE__ */ contextKey<Section | null>('section')
/** Called in the setup of a section, to join the form around it. */
export const joinSectionKey = /* @__PURE__ */ contextKey<((section: Section) => void) | null>(
  'join-section',
)

function soon(isTrue: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => (stop(), clearTimeout(timer), resolve())
    const stop = watch(isTrue, end, { flush: 'post' })
    const timer = setTimeout(end, PATIENCE)
  })
}

/** Makes an element a section that a form can open. Gives whether a field in it shows an error. */
export function useSection(
  root: Readonly<Ref<HTMLElement | undefined>>,
  options: SectionOptions,
): Readonly<Ref<boolean>> {
  const section: Section = {
    ...options,
    above: inject(sectionKey, null),
    errors: shallowReactive(new Set()),
    holds: (element) =>
      !!root.value?.contains(element) && element.closest(LAYERS) === root.value.closest(LAYERS),
    async open(yields) {
      const isAsked = options.open(yields) !== false
      if (isAsked && !options.isOpen()) await soon(options.isOpen)
      await nextTick()
      return options.isOpen()
    },
  }
  provide(sectionKey, section)
  inject(joinSectionKey, null)?.(section)

  const invalid = shallowRef(false)
  watchPostEffect(() => {
    invalid.value = [...section.errors].some(({ value }) => value.some(section.holds))
  })
  return invalid
}
