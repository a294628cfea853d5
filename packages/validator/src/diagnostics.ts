// Called only behind a test of NODE_ENV, so a production bundle drops this file.
import { getPath, isObject } from './path'

const RULE_KEYS = `type required pattern min max len enum whitespace fields defaultField options
  transform validator asyncValidator schema message params trigger debounce when dependsOn level
  name defined text checkBlank wordParams`

const reported = /* @__PURE__ */ new WeakSet<object>()

export const warn = (message: string): void => console.warn(`[Mortise] ${message}`)

export function reportUnknownKeys(rule: { trigger?: unknown; level?: unknown }): void {
  if (reported.has(rule)) return
  reported.add(rule)
  const known = RULE_KEYS.split(/\s+/)
  for (const key of Object.keys(rule)) {
    if (!known.includes(key)) warn(`A rule has the unknown key "${key}". Settings go in "params".`)
  }
  for (const trigger of [rule.trigger ?? []].flat()) {
    if (!['blur', 'change', 'input'].includes(trigger as string)) {
      warn(`A rule has the unknown trigger "${trigger}". Use "blur" or "change".`)
    }
  }
  if (![undefined, 'error', 'warning'].includes(rule.level as string)) {
    warn(`A rule has the unknown level "${rule.level}". Use "error" or "warning".`)
  }
}

/** True when one letter was added, dropped or changed, or two neighbours swapped. */
function isSlip(a: string, b: string): boolean {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const [x, y] = [a.slice(at), b.slice(at)]
  return (
    x.slice(1) === y.slice(1) ||
    x.slice(1) === y ||
    x === y.slice(1) ||
    (x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2))
  )
}

/** A server often gets values with keys left out, so only a near miss is worth a warning. */
export function reportNearMiss(values: object, path: string[], checked: Set<string>): void {
  path.forEach((key, depth) => {
    const above = path.slice(0, depth)
    const parent = getPath(values, above)
    if (!isObject(parent) || key in parent || key.length < 3) return
    const meant = Object.keys(parent).find(
      (other) => isSlip(key, other) && !checked.has([...above, other].join('.')),
    )
    if (meant) warn(`The rule key "${path.join('.')}" is not in the values. Is it "${meant}"?`)
  })
}
