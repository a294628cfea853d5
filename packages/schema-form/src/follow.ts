import type { Values } from '@mortise/validator'
import { isPlain } from '@mortise/validator/values'
import { effectScope, onScopeDispose, watch, type EffectScope } from 'vue'

/**
 * Reports the path of each change in a reactive object. A deep watcher would read all of it again
 * for each keystroke, so every value has a watcher of its own.
 */
export function follow(
  target: Values,
  report: (path: readonly string[]) => void,
  path: readonly string[] = [],
): void {
  const scopes = new Map<string, EffectScope>()

  function start(key: string): void {
    const scope = effectScope(true)
    scopes.set(key, scope)
    scope.run(() => {
      const value = target[key]
      if (isPlain(value)) follow(value, report, [...path, key])
      watch(
        () => target[key],
        (now, before) => {
          report([...path, key])
          if (!isPlain(now) && !isPlain(before)) return
          scope.stop()
          start(key)
        },
      )
    })
  }

  function catchUp(keys: string[]): void {
    for (const [key, scope] of scopes) {
      if (Object.hasOwn(target, key)) continue
      scope.stop()
      scopes.delete(key)
    }
    for (const key of keys) if (!scopes.has(key) && key !== '__proto__') start(key)
  }

  catchUp(Object.keys(target))
  watch(
    () => Object.keys(target),
    (keys) => {
      catchUp(keys)
      report(path)
    },
  )
  onScopeDispose(() => scopes.forEach((scope) => scope.stop()))
}
