import { designer as english } from '@mortise/locale/texts'
import type { ConfigItem, FormConfig } from '@mortise/schema-form'
import { useTexts } from '@mortise/utils'
import {
  computed,
  inject,
  provide,
  shallowRef,
  type ComputedRef,
  type InjectionKey,
  type Ref,
} from 'vue'
import { newItem, textKeyOf } from './palette'
import { entriesOf, type Address, type Entry, type Gap } from './tree'
import type { FormDesignerProps } from './types'
import { useArranging, type Arranging } from './use-arranging'
import { useDocument, type Document } from './use-document'
import { useItemEdits, type ItemEdits } from './use-item-edits'

export type TextKey = keyof typeof english

export interface Designer extends Document, ItemEdits, Arranging {
  props: FormDesignerProps
  t(key: TextKey, params?: Record<string, unknown>): string
  /** Of the settled definition. */
  entries: ComputedRef<Entry[]>
  /** The form's settings that a sample of an item follows, as JSON. */
  look: ComputedRef<string>
  announcement: Ref<string>
  /** What is being dragged, and where it would land. */
  drag: Ref<{ type?: string; address?: Address; gap?: Gap } | undefined>
  /** Raised when the selected item should take focus. */
  focusRequests: Ref<number>
  /** The item that was last copied. */
  copied: Ref<ConfigItem | undefined>
  typeName(type: string): string
  nameOf(item: ConfigItem): string
  add(type: string, gap?: Gap): void
}

const designerKey: InjectionKey<Designer> = /* @__PURE__ */ Symbol.for('mortise.designer')
/** The id of the text that explains the keys. */
export const keysIdKey: InjectionKey<string> = /* @__PURE__ */ Symbol.for('mortise.designer-keys')
export const useDesigner = (): Designer => inject(designerKey)!

export function provideDesigner(
  props: FormDesignerProps,
  emit: (config: FormConfig) => void,
): Designer {
  const t = useTexts('designer', english)
  const document = useDocument(props, emit)
  const entries = computed(() => entriesOf(document.settled.value))
  const announcement = shallowRef('')

  const typeName = (type: string): string =>
    Object.hasOwn(english, textKeyOf(type)) && !props.controls?.[type]
      ? t(textKeyOf(type) as TextKey)
      : type
  const nameOf = (item: ConfigItem): string => item.label || item.key || typeName(item.type)

  const arranging = useArranging(document, (what, { item, index, parent }) => {
    announcement.value = t(what, {
      label: nameOf(item),
      number: index + 1,
      parent: parent ? nameOf(parent) : t('form'),
    })
  })

  const designer: Designer = {
    ...document,
    ...arranging,
    ...useItemEdits(document, entries),
    props,
    t,
    entries,
    look: computed(() => {
      const { labelPosition, labelWidth, labelSuffix, size, hideRequiredAsterisk } =
        document.config.value
      return JSON.stringify({ labelPosition, labelWidth, labelSuffix, size, hideRequiredAsterisk })
    }),
    announcement,
    drag: shallowRef(),
    focusRequests: shallowRef(0),
    copied: shallowRef(),
    typeName,
    nameOf,
    add: (type, gap) => arranging.insert(newItem(type, designer), { gap, isNew: true }),
  }
  provide(designerKey, designer)
  return designer
}
