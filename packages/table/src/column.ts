import type { Child } from '@mortise/utils/internal'
import { computed, shallowRef, type Ref, type Slots } from 'vue'
import type { TableColumnInfo, TableColumnProps } from './column-types'
import { readerOf } from './values'

const DEFAULT_WIDTH = 80
const NARROW = { selection: 48, expand: 48, index: 56, default: undefined }

export class Column implements Child, TableColumnInfo {
  readonly element = shallowRef<HTMLElement>()
  /** The width that a person gave it. */
  readonly resized = shallowRef<number>()
  readonly filter = shallowRef<readonly unknown[]>([])
  readonly read = computed(() => readerOf(this.prop))

  constructor(
    readonly id: string,
    readonly props: TableColumnProps,
    readonly slots: Readonly<Ref<Slots>>,
    readonly parent: Column | null,
  ) {}

  /** Vue makes no proxy of an object with a tag of its own, so an app may keep a column in a ref. */
  get [Symbol.toStringTag](): string {
    return 'TableColumn'
  }

  get type(): TableColumnInfo['type'] {
    return this.props.type || 'default'
  }

  get label(): string | undefined {
    return this.props.label
  }

  get prop(): string | undefined {
    return this.props.prop ?? this.props.property
  }

  get property(): string | undefined {
    return this.prop
  }

  get columnKey(): string | undefined {
    return this.props.columnKey
  }

  get filterKey(): string {
    return this.columnKey ?? this.prop ?? this.id
  }

  /** Absent in a column that takes a share of the room. */
  get width(): number | undefined {
    const { width = '' } = this.props
    const pixels = `${width}`.endsWith('%') ? NaN : parseFloat(`${width}`)
    return this.resized.value ?? (pixels || NARROW[this.type])
  }

  get leastWidth(): number {
    return this.width ?? (parseFloat(`${this.props.minWidth}`) || DEFAULT_WIDTH)
  }

  get side(): 'start' | 'end' | undefined {
    if (this.parent) return this.parent.side
    const { fixed } = this.props
    return fixed === 'right' ? 'end' : fixed ? 'start' : undefined
  }

  /** So that an event can be logged or sent. */
  toJSON(): TableColumnInfo {
    const { id, type, label, prop, property, columnKey } = this
    return { id, type, label, prop, property, columnKey }
  }
}
