import { MtCheckbox, MtCheckboxGroup } from '@mortise/checkbox'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtRadioGroup } from '@mortise/radio'
import { MtSelect } from '@mortise/select'
import { MtSwitch } from '@mortise/switch'
import { h, type Component, type VNode } from 'vue'
import { asWritten, countIn, declaredProps, holdsList, isToggle } from './core/items'
import JsonBox from './JsonBox.vue'
import { isZoned, toLocal, toZoned } from './moments'
import { PICKERS } from './pickers'
import type { FieldSlotProps, SchemaFormProps } from './types'
import type { ItemOptions } from './use-options'

const scalar = (value: unknown): unknown =>
  typeof value === 'string' || typeof value === 'number' ? value : null

/** Only named settings and the checked `props` reach a control. An item's other keys never do. */
export function renderControl(
  field: FieldSlotProps,
  source: ItemOptions | undefined,
  form: SchemaFormProps,
  { hasLines, lastText }: { hasLines: boolean; lastText: string },
): VNode {
  const { item, path, value, setValue, disabled } = field
  const { type, subtype, placeholder, readonly, prepend, append, border, min, max } = item
  const draw = (component: Component, own: object, slots?: object): VNode =>
    h(
      component,
      { name: path, modelValue: value, 'onUpdate:modelValue': setValue, ...own, ...item.props },
      slots as undefined,
    )
  // These have no read-only state of their own.
  const locked = readonly ? { disabled: true } : {}
  const options = source?.options.value

  if (Object.hasOwn(PICKERS, type)) {
    const { component, propsOf } = PICKERS[type]
    const common = {
      name: path,
      modelValue: value ?? null,
      'onUpdate:modelValue': setValue,
      readonly: !!readonly,
    }
    return h(component, { ...common, ...propsOf(item, { value, options: options ?? [], form }) })
  }

  switch (type) {
    case 'input': {
      // Slots from a render function, even none, would render the input with each new message.
      const slots = (prepend || append) && {
        ...(prepend && { prepend: () => prepend }),
        ...(append && { append: () => append }),
      }
      return draw(
        MtInput,
        {
          modelValue: scalar(value),
          type: hasLines && subtype !== 'password' ? 'textarea' : subtype,
          placeholder,
          readonly,
        },
        slots || undefined,
      )
    }
    case 'date':
    case 'time': {
      if (!isZoned(subtype))
        return draw(MtInput, { modelValue: scalar(value), type: subtype ?? type, readonly })
      return draw(MtInput, {
        type: type === 'time' ? type : 'datetime-local',
        readonly,
        modelValue: toLocal(value, subtype),
        'onUpdate:modelValue': (local: string) => setValue(toZoned(local, subtype, lastText)),
      })
    }
    case 'number': {
      const { step, precision = countIn(item.decimal1) } = item
      const modelValue = Number.isFinite(value) ? value : null
      return draw(MtInputNumber, {
        modelValue,
        min,
        max,
        step,
        precision,
        prepend,
        append,
        placeholder,
        readonly,
      })
    }
    case 'select':
      return draw(MtSelect, {
        options,
        placeholder,
        multiple: holdsList(item),
        multipleLimit: countIn(item.multipleLimit),
        loading: source?.state.value === 'loading',
        ...locked,
      })
    case 'radio':
      return draw(MtRadioGroup, {
        options,
        border,
        type: item.button ? 'button' : 'radio',
        ...locked,
      })
    case 'checkbox':
      return isToggle(item)
        ? draw(MtCheckbox, { border, ...locked })
        : draw(MtCheckboxGroup, {
            modelValue: Array.isArray(value) ? value : [],
            options,
            border,
            max,
            ...locked,
          })
    case 'switch':
      return draw(MtSwitch, locked)
    case 'json':
      return draw(JsonBox, { readonly })
    default: {
      const control = form.controls![asWritten(item).type]
      const offered = Object.entries({ name: path, placeholder, readonly, disabled })
      const own = offered.filter(([name]) => declaredProps(control).includes(name))
      return h(control, {
        modelValue: value,
        'onUpdate:modelValue': setValue,
        ...Object.fromEntries(own),
        ...item.props,
      })
    }
  }
}
