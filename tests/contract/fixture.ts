type Props = Record<string, unknown>

export interface Sample {
  value: unknown
  /** What a native form posts for it. */
  posts: string[]
}

/**
 * One way to use a control, described so that the contract can try it. A package lists its own in
 * `tests/*.contract.ts`. Keys have the names of `KeyboardEvent.key`.
 */
export interface Fixture {
  /** An export of `@mortise/ui`. */
  component: string
  /** Tells the fixtures of one component apart. */
  variant?: string
  props?: Props
  /** The role of the element that a form item's label names. */
  role: string
  /** The model while nothing is entered. */
  empty: unknown
  samples: [Sample, Sample]
  /** From empty, with focus on the control, to the first sample. */
  keys: string[]
  /** For a control that takes files: the names of those to pick once `keys` or `clicks` ask. */
  picks?: string[]
  /** The part of a model that is compared, where the rest differs each time, as a file's id does. */
  comparable?(value: unknown): unknown
  /** The same by mouse, where that can be done: selectors to click in turn. */
  clicks?: string[]
  /** From empty to text that is no value, where there can be such. */
  unreadable?: string[]
  /** Keys that are meant to act again and again while held, as Space does in a text. */
  repeats?: string[]
  /** Other props under which it shows the same samples. The random test moves between them. */
  otherProps?: Props[]
  /** The value that a person sees, from the page alone. `undefined` where what shows is none. */
  read(root: Element, props: Props): unknown
}

export const nameOf = ({ component, variant }: Fixture): string =>
  variant ? `${component} ${variant}` : component

export const comparableOf = ({ comparable }: Fixture, value: unknown): unknown =>
  comparable ? comparable(value) : value

export function deepFreeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export const textIn = (root: Element): string =>
  root.querySelector<HTMLInputElement>('input:not([type=hidden]),textarea')!.value

/** The labels of the ticked boxes or radios. */
export const tickedIn = (root: Element): string[] =>
  [...root.querySelectorAll('input:checked')].map((each) =>
    each.closest('label')!.textContent!.trim(),
  )
