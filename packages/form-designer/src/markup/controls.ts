import type { ConfigItem } from '@mortise/schema-form'

export interface Control {
  tag: string
  attributes: Record<string, unknown>
  /** The value where the item gives none, and its type. */
  blank: [value: unknown, type: string]
  /** The prop that takes its options. */
  optionsAs?: string
}

const TEXT: Control['blank'] = ['', 'string']
const NUMBER: Control['blank'] = [null, 'number | null']
const RANGE: Control['blank'] = [null, 'string[] | null']

/** Gives nothing for a type of the app's own. */
export function controlOf(item: ConfigItem): Control | undefined {
  const {
    type,
    subtype,
    placeholder,
    readonly,
    min,
    max,
    step,
    multiple,
    border,
    prepend,
    append,
    props,
  } = item
  const isNumeric = item.options?.every(
    (each) => typeof (typeof each === 'object' ? each.value : each) === 'number',
  )
  const one = isNumeric
    ? 'number'
    : item.options?.some((each) => typeof each === 'object' && typeof each.value === 'boolean')
      ? 'boolean'
      : 'string'
  const choice = (isSeveral: unknown): Control['blank'] =>
    isSeveral ? [[], `${one}[]`] : [null, `${one} | null`]
  const make = (
    tag: string,
    blank: Control['blank'],
    own: object,
    optionsAs?: string,
  ): Control => ({
    tag,
    blank,
    optionsAs,
    attributes: { ...own, readonly: readonly || undefined, ...props },
  })

  switch (type) {
    case 'input':
      return make('MtInput', TEXT, { type: subtype === 'text' ? undefined : subtype, placeholder })
    case 'date':
    case 'time':
      return subtype === 'date-time' || subtype === 'utc' || subtype === 'offset'
        ? make(type === 'date' ? 'MtDatePicker' : 'MtTimePicker', [null, 'string | null'], {
            type: type === 'date' ? 'datetime' : undefined,
            valueFormat: `${type === 'date' ? 'YYYY-MM-DDT' : ''}HH:mm:ssZ`,
          })
        : make('MtInput', TEXT, { type: subtype ?? type })
    case 'number':
      return make('MtInputNumber', NUMBER, {
        min,
        max,
        step,
        precision: item.precision ?? item.decimal1,
        prepend,
        append,
        placeholder,
      })
    case 'select':
      return make(
        'MtSelect',
        choice(multiple),
        { multiple, multipleLimit: item.multipleLimit, placeholder },
        'options',
      )
    case 'radio':
      return make(
        'MtRadioGroup',
        choice(false),
        { type: item.button ? 'button' : undefined, border },
        'options',
      )
    case 'checkbox':
      return item.options || item.optionsUrl
        ? make('MtCheckboxGroup', choice(true), { border, max }, 'options')
        : make('MtCheckbox', [false, 'boolean'], { border })
    case 'switch':
      return make('MtSwitch', [false, 'boolean'], {})
    case 'date-range':
      return make('MtDatePicker', RANGE, { type: `${subtype ?? 'date'}range` })
    case 'time-range':
      return make('MtTimePicker', RANGE, { isRange: true })
    case 'cascader': {
      const { checkStrictly, emitPath, ...rest } = props ?? {}
      const config =
        multiple || checkStrictly || emitPath === false
          ? { multiple, checkStrictly, emitPath }
          : undefined
      const depth = '[]'.repeat(Number(!!multiple) + Number(emitPath !== false))
      return {
        ...make('MtCascader', [multiple ? [] : null, `${one}${depth} | null`], {}, 'options'),
        attributes: { props: config, placeholder, readonly, ...rest },
      }
    }
    case 'tree-select':
      return make(
        'MtTreeSelect',
        choice(multiple),
        { multiple, showCheckbox: multiple, placeholder },
        'data',
      )
    case 'autocomplete':
      return make('MtAutocomplete', TEXT, { placeholder }, 'fetchSuggestions')
    case 'upload':
      return make('MtUpload', [[], 'UploadUserFile[]'], {
        action: item.action,
        accept: item.accept,
        maxSize: item.maxSize,
        limit: max,
        multiple: max !== 1 || undefined,
      })
    case 'slider':
      return make('MtSlider', item.range ? [null, 'number[] | null'] : NUMBER, {
        min,
        max,
        step,
        range: item.range,
      })
    case 'rate':
      return make('MtRate', NUMBER, { max })
    case 'color-picker':
      return make('MtColorPicker', [null, 'string | null'], {})
    case 'input-otp':
      return make('MtInputOtp', TEXT, {})
  }
}
