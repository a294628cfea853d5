import type { RegisteredControl } from './context'

/** Before a check, on a reset, and when messages are cleared. */
export type ControlAction = 'flush' | 'reset' | 'clear'

/** The first reason why what one of the controls shows is no value. */
export function problemOf(controls: Iterable<RegisteredControl>): string | undefined {
  for (const { options } of controls) {
    const problem = options.problem?.()
    if (problem) return problem
  }
  return undefined
}

export function tellControls(controls: Iterable<RegisteredControl>, action: ControlAction): void {
  for (const { options } of controls) {
    if (action === 'flush') options.flush?.()
    else if (action === 'reset' || options.problem?.()) options.reset?.()
  }
}
