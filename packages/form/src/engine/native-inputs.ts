import { focusPath } from '@mortise/utils/internal'
import type { Failure } from '@mortise/validator/internal'
import { shallowRef, triggerRef } from 'vue'
import type { FieldSource } from './source'

/** These give `''` for text that they cannot read, such as half a date. */
const PARSING =
  'input:is([type=number],[type=date],[type=datetime-local],[type=month],[type=week],[type=time])'
const EDIT_EVENTS = ['input', 'keyup']

const isBad = (input: HTMLInputElement): boolean => input.validity.badInput

/** A browser calls no disabled input bad, and a form may be disabled while it submits. */
const isStillBad = (input: HTMLInputElement): boolean =>
  input.isConnected && (isBad(input) || (!input.value && input.matches(':disabled')))

function empty(input: HTMLInputElement): void {
  // WebKit keeps half a date where the value is `''` already.
  if (input.type !== 'file') input.valueAsNumber = 0
  input.value = ''
}

export function inputsIn(source: FieldSource, selector: string): HTMLInputElement[] {
  const element = source.element()
  if (!element) return []
  const found = element.matches(selector) ? [element] : element.querySelectorAll(selector)
  return [...found] as HTMLInputElement[]
}

/** What native inputs hold that never reaches the model: unreadable text, and picked files. */
export class NativeInputs {
  readonly #unreadable = shallowRef(new Map<FieldSource, HTMLInputElement>())
  readonly #onEdit = (): void => triggerRef(this.#unreadable)

  constructor(private readonly sources: () => FieldSource[]) {}

  /** Each matching input with the innermost source around it. Those of another form are left out. */
  #find(selector: string, test = (_: HTMLInputElement) => true): [FieldSource, HTMLInputElement][] {
    const byElement = new Map<Element, FieldSource>()
    const roots = new Set<ParentNode>()
    for (const source of this.sources()) {
      const element = source.element()
      if (!element) continue
      byElement.set(element, source)
      roots.add(element.getRootNode() as ParentNode)
    }
    const ownerOf = (element: Element | null): FieldSource | undefined => {
      if (!element || byElement.has(element)) return byElement.get(element!)
      const isForeign = element.matches('form,.mt-form-item,.mt-form-boundary')
      return isForeign ? undefined : ownerOf(element.parentElement)
    }
    return [...roots]
      .flatMap((root) => [...root.querySelectorAll<HTMLInputElement>(selector)])
      .filter(test)
      .map((input): [FieldSource | undefined, HTMLInputElement] => [ownerOf(input), input])
      .filter((pair): pair is [FieldSource, HTMLInputElement] => !!pair[0])
  }

  /** No event tells of unreadable text, so a check and a blur look for it. */
  scan(blurred?: FieldSource): void {
    if (blurred && !inputsIn(blurred, PARSING).some(isBad)) return
    const known = [...this.#unreadable.value]
    const found = [...this.#find(PARSING, isBad), ...known.filter(([, each]) => isStillBad(each))]
    if (!known.length && !found.length) return
    for (const type of EDIT_EVENTS) {
      for (const [, input] of known) input.removeEventListener(type, this.#onEdit)
      for (const [, input] of found) input.addEventListener(type, this.#onEdit)
    }
    this.#unreadable.value = new Map(found.reverse())
  }

  unreadableIn(source: FieldSource): HTMLInputElement | undefined {
    const input = this.#unreadable.value.get(source)
    return input && isStillBad(input) ? input : undefined
  }

  failureOf(source: FieldSource): Failure | undefined {
    const type = this.unreadableIn(source)?.type
    if (!type) return undefined
    return { path: [], key: type === 'number' ? type : type === 'time' ? 'invalid' : 'date' }
  }

  /** Empties unreadable text, except where a person is typing it. */
  clear(sources: FieldSource[]): void {
    const inputs = sources.flatMap((source) => this.unreadableIn(source) ?? [])
    for (const input of inputs) if (input !== focusPath()[0]) empty(input)
    if (inputs.length) this.#onEdit()
  }

  reset(sources: FieldSource[]): void {
    const wanted = new Set(sources)
    const holdsDraft = (input: HTMLInputElement): boolean => input.type === 'file' || isBad(input)
    for (const [source, input] of this.#find(`${PARSING},input[type=file]`, holdsDraft)) {
      if (wanted.has(source)) empty(input)
    }
    if (this.#unreadable.value.size) this.#onEdit()
  }
}
