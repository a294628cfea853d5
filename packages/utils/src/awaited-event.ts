import { useRawProps } from './vue-internals'

type Listener<Args extends unknown[]> = (...args: Args) => unknown

export interface AwaitedEvent<Args extends unknown[]> {
  isHeard(): boolean
  /** Settles when the listeners have. */
  send(...args: Args): Promise<unknown>
}

/** Calls an event's listeners itself. `emit` drops what they return, which has to be awaited. */
export function useAwaitedEvent<Args extends unknown[]>(
  name: `on${string}`,
  emit: Listener<Args>,
): AwaitedEvent<Args> {
  const rawProps = useRawProps()
  const listed = (key: string): Listener<Args>[] =>
    [rawProps()[key] ?? []].flat() as Listener<Args>[]
  let hasRun = false
  const listeners = (): Listener<Args>[] => [
    ...listed(name),
    ...(hasRun ? [] : listed(`${name}Once`)),
  ]

  return {
    isHeard: () => listeners().length > 0,
    send(...args) {
      const due = listeners()
      // With nobody listening it is still emitted, for devtools and test tools.
      if (!due.length && !listed(`${name}Once`).length) emit(...args)
      hasRun = true
      return Promise.all(due.map((listener) => listener(...args)))
    },
  }
}
