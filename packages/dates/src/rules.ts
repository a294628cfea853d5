import { localPattern } from './language'
import { writePattern } from './pattern'
import type { Kind, SharedProps } from './types'
import { ISO, readValue } from './value'
import {
  add,
  DATE,
  DAY,
  MONTH,
  partsOf,
  startOf,
  timeOf,
  toDate,
  YEAR,
  type Unit,
  type Wall,
} from './wall'

export interface Setting {
  kind(): Kind
  isRange(): boolean
}

/** What a picker's props and language mean. A class, since a table may hold thousands. */
export class Rules {
  constructor(
    readonly props: SharedProps,
    private readonly setting: Setting,
    private readonly config: { locale?: { name: string } },
  ) {}

  get kind(): Kind {
    return this.setting.kind()
  }

  /** `[0]`, or `[0, 1]` for a range. */
  get ends(): number[] {
    return this.setting.isRange() ? [0, 1] : [0]
  }

  get isRange(): boolean {
    return this.setting.isRange()
  }

  get hasClock(): boolean {
    return this.kind.endsWith('time')
  }

  get unit(): Unit {
    return this.kind === 'year' ? YEAR : this.kind === 'month' ? MONTH : DATE
  }

  get language(): string {
    return this.config.locale?.name ?? 'en'
  }

  get valueFormat(): string {
    return this.props.valueFormat || ISO[this.kind]
  }

  get pattern(): string {
    const { kind, props } = this
    if (props.format || kind === 'time' || kind === 'year') return props.format || ISO[kind]
    return localPattern(this.language, kind !== 'month') + (this.hasClock ? ` ${ISO.time}` : '')
  }

  show(wall: Wall): string {
    return writePattern(wall, this.pattern, this.language)
  }

  /** With its day, even in a time picker. */
  readWhole(value: unknown): Wall | undefined {
    return readValue(value, this.valueFormat, this.language)
  }

  read(value: unknown): Wall | undefined {
    const wall = this.readWhole(value)
    return wall !== undefined && this.kind === 'time' ? timeOf(wall) : wall
  }

  /** The time that a day gets where the person gives none. */
  defaultTime(end: number): number | undefined {
    const given = [this.props.defaultTime].flat()
    const wall = this.readWhole(given[end] ?? given[0])
    return wall && timeOf(wall)
  }

  /** The first and the last moment that are allowed. */
  get limits(): [Wall, Wall] {
    const { props, unit, kind, hasClock } = this
    const [min, max] = [this.read(props.min), this.read(props.max)]
    // A last day that names no time is allowed to its end.
    const isWhole = !hasClock || (kind !== 'time' && /^[^:]{1,10}$/.test(`${props.max}`))
    return [
      min === undefined ? -Infinity : hasClock ? min - (timeOf(min) % 1000) : startOf(min, unit),
      max === undefined ? Infinity : isWhole ? add(startOf(max, unit), unit, 1) - 1 : max,
    ]
  }

  /** Which limit rules out every moment from one to another. */
  beyond(from: Wall, to = from): 'min' | 'max' | undefined {
    const [min, max] = this.limits
    // Hours from 22:00 to 06:00 pass midnight.
    if (this.kind === 'time' && min > max) return to < min && from > max ? 'min' : undefined
    return to < min ? 'min' : from > max ? 'max' : undefined
  }

  /** A month or a year is off when all its days are. */
  isOff(wall: Wall, unit: Unit): boolean {
    const from = startOf(wall, unit)
    const to = add(from, unit, 1)
    if (this.beyond(from, to - 1)) return true
    for (let day = from; day < to; day += DAY)
      if (!this.props.disabledDate?.(toDate(day))) return false
    return true
  }

  /** The hours, minutes or seconds, by their place from 0, that the app rules out around a time. */
  offNumbers(wall: Wall, place: number, end: number): number[] {
    const { disabledHours, disabledMinutes, disabledSeconds } = this.props
    const [hour, minute] = partsOf(wall).slice(3)
    const role = end ? 'end' : 'start'
    if (place > 1) return disabledSeconds?.(hour, minute, role) ?? []
    return (place ? disabledMinutes?.(hour, role) : disabledHours?.(role)) ?? []
  }

  refusal(wall: Wall, end: number): 'min' | 'max' | 'unavailable' | undefined {
    const clock = this.hasClock ? partsOf(wall).slice(3, 6) : []
    const isOff =
      (this.kind !== 'time' && this.isOff(wall, this.unit)) ||
      clock.some((number, place) => this.offNumbers(wall, place, end).includes(number))
    return this.beyond(wall) ?? (isOff ? 'unavailable' : undefined)
  }
}
