// Edits that change nothing but what a person changed: what was missing stays missing.
import type { Values } from '@mortise/validator'
import { getPath, isPlain, isRecord } from '@mortise/validator/values'
import { copy, isEqual, isUnanswered } from './data'
import { blankOf, holdsText, isVisible } from './items'
import { shapeOf } from './spec'
import type { ConfigItem } from './types'
import { fillDefaults, hasParent, walk, type Scene } from './walk'

type Path = readonly string[]

interface Shown {
  item: ConfigItem
  path: Path
}

/** Conditions can set each other off, and must not do so for ever. */
const MOST_ROUNDS = 12

const nameOf = ({ item, path }: Shown): string => JSON.stringify([item.type, ...path])
const startsWith = (path: Path, start: Path): boolean => start.every((key, at) => key === path[at])

function pairsOf(
  now: unknown,
  was: unknown,
  pairs = new WeakMap<object, Values>(),
): WeakMap<object, Values> {
  if (!isPlain(now) || !isPlain(was)) return pairs
  for (const key of Object.keys(now)) pairsOf(now[key], getPath(was, [key]), pairs)
  return pairs.set(now, was)
}

export class SparseEditor {
  /** What was typed into items that are hidden now, by the object that held it. */
  private setAside = new WeakMap<object, Map<string, unknown>>()

  /** Each object of the model as it was loaded, since rows move. */
  private originals?: WeakMap<object, Values>

  constructor(
    private readonly scene: () => Scene,
    /** The values as they were loaded. */
    private readonly loaded: () => Values,
  ) {}

  /** Another record has come. */
  forget(): void {
    this.setAside = new WeakMap()
    this.originals = undefined
  }

  private loadedAt(path: Path): unknown {
    const originals = (this.originals ??= pairsOf(this.scene().values, this.loaded()))
    const parent = this.get(path.slice(0, -1))
    const original = isPlain(parent) && originals.get(parent)
    return original ? getPath(original, path.slice(-1)) : getPath(this.loaded(), path)
  }

  private makeWayTo(path: Path, shown: Shown[]): void {
    for (let depth = 1; depth < path.length; depth++) {
      const above = path.slice(0, depth)
      const isTuple = shown.some((each) => each.item.tuple && isEqual(each.path, above))
      if (!isPlain(this.get(above))) this.put(above, isTuple ? [] : {})
    }
  }

  /** Adds, moves or removes the rows at a path. They take their values along, so nothing is hidden or shown. */
  changeRows(path: Path, mutate: () => void): void {
    this.change(path, () => {})
    this.loadedAt(path)
    mutate()
    // What a row with no object of its own set aside is known by its place alone.
    this.setAside.delete(this.get(path) as object)
  }

  private shown(): Shown[] {
    const scene = this.scene()
    const found: Shown[] = []
    walk(scene, (item, path) => {
      if (!isVisible(item, scene.values, path)) return false
      if (shapeOf(item.type).key && path.length) found.push({ item, path })
    })
    return found
  }

  private get(path: Path): unknown {
    return getPath(this.scene().values, path)
  }

  /** `undefined` takes a key away. A list has no gaps, so there it gives `null`. */
  private put(path: Path, value: unknown): void {
    const [parent, key] = [this.get(path.slice(0, -1)) as Values, path.at(-1)!]
    if (Array.isArray(parent)) {
      while (parent.length < +key) parent.push(null)
      parent[+key] = value ?? null
    } else if (value === undefined) delete parent[key]
    else parent[key] = value
  }

  /** Runs a change. What it hides is set aside, and what it shows gets that back, or its default. */
  change(path: Path, mutate: () => void): void {
    const placed = (all: Shown[]): Map<string, Shown> =>
      new Map(
        all
          .filter(({ path }) => hasParent(this.scene().values, path))
          .map((each) => [nameOf(each), each]),
      )
    const shown = this.shown()
    let before = placed(shown)
    this.makeWayTo(path, shown)
    mutate()

    for (let round = 0; round < MOST_ROUNDS; round++) {
      const now = placed(this.shown())
      const gone = [...before].filter(([name]) => !now.has(name))
      const come = [...now].filter(([name]) => !before.has(name))
      if (!gone.length && !come.length) return
      for (const [, each] of gone) this.hide(each)
      for (const [, each] of come) this.show(each)
      before = now
    }
  }

  private drawerOf({ item, path }: Shown): [Map<string, unknown>, string] | [] {
    const parent = this.get(path.slice(0, -1))
    if (!isPlain(parent)) return []
    if (!this.setAside.has(parent)) this.setAside.set(parent, new Map())
    return [this.setAside.get(parent)!, `${item.type} ${path.at(-1)}`]
  }

  private hide(each: Shown): void {
    const [[drawer, name], value] = [this.drawerOf(each), this.get(each.path)]
    // A map or a choice with no key of its own only adds to an object, which stays.
    const isAddition =
      each.item.key === '' && each.item.type !== 'group' && isRecord(value) && this.isHeld(each)
    if (!drawer || value === undefined || isAddition) return
    drawer.set(name!, copy(value))
    this.put(each.path, undefined)
  }

  private isHeld({ path }: Shown): boolean {
    return this.shown().some((each) => each.item.type === 'group' && isEqual(each.path, path))
  }

  private show(each: Shown): void {
    const [drawer, name] = this.drawerOf(each)
    const now = this.get(each.path)
    if (!drawer || (now !== undefined && !(now === null && drawer.has(name!)))) return
    const value = drawer.has(name!) ? drawer.get(name!) : each.item.value
    drawer.delete(name!)
    if (value !== undefined) this.put(each.path, copy(value))
  }

  /** What stands for "nothing" at a place: what did when it was loaded, or else what the item allows. */
  private nothingFor({ item, path }: Shown): unknown {
    const was = this.loadedAt(path)
    if (was !== undefined && isUnanswered(was)) return copy(was)
    if (item.nullable && (was !== undefined || item.value !== undefined)) return null
    const blank = blankOf(item)
    const isRow =
      item.key === '' && !this.shown().some((each) => each.item.key && isEqual(each.path, path))
    if (isRow || Array.isArray(this.get(path.slice(0, -1)))) return blank
    if (Array.isArray(blank))
      return was === undefined && item.value === undefined ? undefined : blank
    // Left out, it would mean its default.
    return holdsText(item) && item.value !== undefined && !item.required ? '' : undefined
  }

  edit(path: Path, value: unknown): void {
    const own = this.shown().findLast((each) => isEqual(each.path, path))
    const isCleared = value === undefined || (isUnanswered(value) && own?.item.type !== 'json')
    if (isCleared && this.get(path) === undefined) return
    this.change(path, () => this.put(path, isCleared && own ? this.nothingFor(own) : value))
    if (isCleared) this.prune(path)
  }

  /** Takes an optional object away as a whole. */
  remove(path: Path): void {
    const own = this.shown().find((each) => isEqual(each.path, path))
    this.put(path, own?.item.nullable && this.loadedAt(path) !== undefined ? null : undefined)
  }

  /** An object or a list that a person began, and has emptied again, is as missing as it was. */
  prune(path: Path): void {
    const around = this.shown().filter((each) => each.item.key && startsWith(path, each.path))
    for (const { item, path: at } of around.reverse()) {
      const [was, now] = [this.loadedAt(at), this.get(at)]
      if (item.tuple && Array.isArray(now)) {
        const least = Array.isArray(was) ? was.length : 0
        while (now.length > least && isUnanswered(now.at(-1))) now.pop()
      }
      if (was != null || !isPlain(now) || item.value != null || item.type === 'ref') continue
      const untouched = { own: Array.isArray(now) ? [] : {} }
      fillDefaults({ ...this.scene(), values: untouched }, [{ ...item, key: 'own', visible: true }])
      if (isEqual(untouched.own, now)) this.put(at, was)
    }
  }
}
