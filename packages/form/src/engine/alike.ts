import { isPlain } from '@mortise/validator/internal'

/**
 * Whether two rules, or two failures, say the same. Rules written in a template are new objects
 * with new functions at every render; taken as changes, they would recheck without end.
 */
export function isAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (!a || !b || typeof a !== typeof b || depth > 16) return false
  if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false
  if ('~standard' in Object(a)) return '~standard' in Object(b)
  if (typeof a === 'function' || a instanceof RegExp || a instanceof Date) return `${a}` === `${b}`
  return (
    isPlain(a) &&
    isPlain(b) &&
    Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key], depth + 1))
  )
}
