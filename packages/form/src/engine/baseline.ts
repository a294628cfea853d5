import type { Values } from '@mortise/validator'
import {
  dataOf,
  getChild,
  isIndex,
  isObject,
  isPlain,
  isRecord,
  isUnsafeKey,
  setPath,
} from '@mortise/validator/internal'
import { isReadonly, isRef, shallowRef, toRaw } from 'vue'
import { editableCopyOf, isExactly, snapshotOf } from './values'

type Path = readonly string[]

const isComputed = (parent: Values, key: string): boolean => {
  const stored = toRaw(parent)[key]
  return isRef(stored) && isReadonly(stored)
}

/**
 * The values that reset restores, and the way back to them.
 *
 * An object that was part of the model when the baseline was taken is restored in place, so that a
 * reference to it stays good. Any other came from the app, such as a chosen option, and is replaced.
 */
export class Baseline {
  readonly #values = shallowRef<Values>({})
  readonly #places = new WeakMap<object, string>()

  constructor(private readonly model: () => Values) {}

  get values(): Values {
    return this.#values.value
  }

  /** Takes these values for their keys, and keeps the other keys. */
  assign(values: Values): void {
    const copy = snapshotOf(values)
    this.#values.value = { ...this.values, ...copy }
    for (const key of Object.keys(copy)) this.#notePlaces(this.model()[key], copy[key], [key])
  }

  /** `shape` is a copy, which bounds the walk. */
  #notePlaces(value: unknown, shape: unknown, path: Path): void {
    if (!isPlain(value) || this.#places.has(toRaw(value))) return
    this.#places.set(toRaw(value), path.join('.'))
    if (!isRecord(shape)) return
    for (const key of Object.keys(shape)) this.#notePlaces(value[key], shape[key], [...path, key])
  }

  /** `leaves` are the paths whose value a control picks, and which are never looked into. */
  restore(path: Path, initial: unknown, leaves: ReadonlySet<string>): void {
    const model = this.model()
    if (!path.length) return this.#restoreKeys(model, initial as Values, [], leaves)
    const parent = this.#takeOver(path.slice(0, -1))
    if (isObject(parent)) this.#restoreKey(parent, path, initial, leaves)
    else if (initial !== undefined) setPath(model, path, editableCopyOf(initial))
  }

  /** The object at a path, once those on the way that came from the app are replaced by copies. */
  #takeOver(path: Path): unknown {
    let parent: unknown = this.model()
    for (const [depth, key] of path.entries()) {
      const value = getChild(parent, key)
      // The rows of the model's own list move and grow, so no place is noted for them.
      const isInRow = path.slice(0, depth + 1).some(isIndex)
      if (isPlain(value) && !isInRow && !this.#places.has(toRaw(value))) {
        const copy = editableCopyOf(value)
        Reflect.set(parent as Values, key, copy)
        this.#notePlaces(copy, copy, path.slice(0, depth + 1))
      }
      parent = getChild(parent, key)
    }
    return parent
  }

  #restoreKeys(target: Values, source: Values, path: Path, leaves: ReadonlySet<string>): void {
    for (const key of Object.keys({ ...dataOf(target), ...source })) {
      if (isUnsafeKey(key) || isComputed(target, key)) continue
      if (Object.hasOwn(source, key)) this.#restoreKey(target, [...path, key], source[key], leaves)
      else Reflect.deleteProperty(target, key)
    }
  }

  #restoreKey(parent: Values, path: Path, initial: unknown, leaves: ReadonlySet<string>): void {
    const [key, name] = [path.at(-1)!, path.join('.')]
    const value = getChild(parent, key)
    const isInPlace = isPlain(value) && this.#places.get(toRaw(value)) === name
    if (isInPlace && isRecord(value) && isRecord(initial) && !leaves.has(name)) {
      if (!Object.isFrozen(value)) return this.#restoreKeys(value, initial, path, leaves)
    }
    if ((isInPlace || !isPlain(value)) && isExactly(initial, value)) return
    const copy = editableCopyOf(initial)
    // Unlike assignment, this passes over a getter, which follows from the other values.
    Reflect.set(parent, key, copy)
    this.#notePlaces(copy, copy, path)
  }
}
