import type { Values } from '@mortise/validator'
import { getPath, isPlain } from '@mortise/validator/values'
import { computed, onMounted, reactive, shallowRef, toRaw, watch, type ComputedRef } from 'vue'
import { copy, isEqual, patch } from './core/data'
import { follow } from './follow'

interface OwnValues {
  model: Values
  /** The first values, with the defaults of the present definition. */
  baseline: ComputedRef<Values>
  /** The values that the app last gave, with those defaults. */
  loaded(): Values
  rebase(values: Values): void
}

interface Host {
  bound(): Values | null | undefined
  /** Fills in the defaults. What it reads is followed. */
  fill(values: Values): Values
  definition(): unknown
  emit(values: Values): void
  onLoad(): void
}

/** Shares all that lies off the path with the object that it is made from. */
function withValue(parent: unknown, path: readonly string[], value: unknown): unknown {
  if (!path.length) return value
  const [key, ...rest] = path
  const next = (Array.isArray(parent) ? [...parent] : { ...(parent as Values) }) as Values
  next[key] = withValue(next[key], rest, value)
  return next
}

/** As `isEqual`, but with no allocations, since it runs for each keystroke. */
function differs(given: unknown, known: unknown): boolean {
  if (Object.is(given, known)) return false
  if (!isPlain(given) || !isPlain(known)) return !isEqual(known, toRaw(given))
  const keys = Object.keys(given)
  return (
    keys.length !== Object.keys(known).length || keys.some((key) => differs(given[key], known[key]))
  )
}

/** Keeps a private copy of the bound values for the controls to edit, and emits copies of it. */
export function useValues({ bound, fill, definition, emit, onLoad }: Host): OwnValues {
  const first = shallowRef(copy(bound() ?? {}))
  const baseline = computed(() => fill(copy(first.value)))
  const model = reactive(copy(baseline.value))
  let given = first.value
  /** What the parent was last known to have, in a copy that only this changes. */
  let shared = copy(first.value)
  /** The same, as the parent got it. The next one shares with it what did not change. */
  let emitted: Values | undefined
  const changed = shallowRef<(readonly string[])[]>([])

  function publishAll(): void {
    if (isEqual(shared, model)) return
    shared = copy(model)
    emit((emitted = copy(shared)))
  }

  function publish([path, ...others]: (readonly string[])[]): void {
    const parent = path && getPath(shared, path.slice(0, -1))
    if (!emitted || others.length || !path?.length || !isPlain(parent)) return publishAll()
    const value = getPath(model, path)
    if (isEqual(parent[path.at(-1)!], value)) return
    parent[path.at(-1)!] = copy(value)
    emit((emitted = withValue(emitted, path, copy(value)) as Values))
  }

  // While they are the same, comparing reads all of the bound values, and so follows each of them.
  watch(
    () => (differs(bound() ?? {}, shared) ? copy(bound() ?? {}) : undefined),
    (values) => {
      if (!values) return
      // One plain value, such as a total or a time stamp, makes no other record.
      const [key, second] = Object.keys({ ...shared, ...values }).filter(
        (each) => !isEqual(shared[each], values[each]),
      )
      const isTouchUp = emitted && !second && !isPlain(values[key]) && !isPlain(shared[key])
      ;[shared, emitted] = [copy(values), undefined]
      if (!isTouchUp) {
        given = values
        onLoad()
      }
      patch(model, fill(copy(values)))
      publishAll()
    },
  )
  watch(definition, () => fill(model))
  follow(model, (path) => changed.value.push(path) === 1 && (changed.value = [...changed.value]))
  watch(changed, (paths) => publish(paths.splice(0)))
  onMounted(publishAll)

  return {
    model,
    baseline,
    loaded: () => given,
    rebase: (values) => (given = first.value = { ...first.value, ...copy(values) }),
  }
}
