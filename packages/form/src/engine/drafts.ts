import { endComposition, type RegisteredControl } from '@mortise/utils/internal'
import type { Failure } from '@mortise/validator/internal'
import { inputsIn, NativeInputs } from './native-inputs'
import type { FieldSource } from './source'

const controlsOf = (sources: FieldSource[]): RegisteredControl[] =>
  sources.flatMap((source) => source.controls())

export const pendingIn = (sources: FieldSource[]): Promise<unknown>[] =>
  controlsOf(sources).flatMap(({ options }) => options.pending?.() ?? [])

/** What is on the page and not in the model: text that is being composed, or that is no value. */
export class Drafts {
  readonly native: NativeInputs

  constructor(allSources: () => FieldSource[]) {
    this.native = new NativeInputs(allSources)
  }

  /** The first reason why what one of these shows is no value. */
  problemOf(...sources: FieldSource[]): Failure | undefined {
    for (const source of sources) {
      for (const { options } of source.controls()) {
        const text = options.problem?.()
        if (text) return { path: [], key: 'invalid', text }
      }
      const failure = this.native.failureOf(source)
      if (failure) return failure
    }
    return undefined
  }

  /** Has the controls hand over what they can, and looks for what they cannot. */
  flush(sources: FieldSource[]): void {
    for (const { options } of controlsOf(sources)) options.flush?.()
    for (const source of sources) {
      if (!source.controls().length) inputsIn(source, 'input,textarea').forEach(endComposition)
    }
    this.native.scan()
  }

  drop(sources: FieldSource[]): void {
    for (const { options } of controlsOf(sources)) options.reset?.()
    this.native.reset(sources)
  }

  dropUnreadable(sources: FieldSource[]): void {
    // A reset would also stop what is on its way.
    for (const { options } of controlsOf(sources))
      if (options.problem?.() && !options.pending?.()) options.reset?.()
    this.native.clear(sources)
  }
}
