import { accepted, type Rule } from '@mortise/validator'
import { getPath, isPlain, isRecord } from '@mortise/validator/values'
import { holds } from './conditions'
import { isUnanswered, isEqual } from './data'
import { countIn, hasOptions, holdsList, holdsText, holdsTree, isToggle } from './items'
import { askRemote, fillUrl, placeholdersOf } from './request'
import { LATER_ITEMS } from './spec'
import type { ConfigItem, ConfigRule, RequestFunction } from './types'

const DAY = '\\d{4,6}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])'
const TIME = '([01]\\d|2[0-3]):[0-5]\\d(:([0-5]\\d|60)(\\.\\d+)?)?'
const OFFSET = '([Zz]|[+-]\\d\\d:\\d\\d)'

/** What the native inputs give, by subtype. */
const MOMENTS: Record<string, string> = {
  date: DAY,
  'datetime-local': `${DAY}T${TIME}`,
  'date-time': `${DAY}[Tt ]${TIME}${OFFSET}`,
  utc: `${DAY}[Tt ]${TIME}${OFFSET}`,
  year: '\\d{4,6}',
  datetime: `${DAY}[T ]${TIME}`,
  month: '\\d{4,6}-(0[1-9]|1[0-2])',
  week: '\\d{4,6}-W(0[1-9]|[1-4]\\d|5[0-3])',
  time: TIME,
  offset: TIME + OFFSET,
}

function valueType(item: ConfigItem): Rule['type'] {
  if (holdsList(item)) return 'array'
  if (item.type === 'slider' && item.range) return 'array'
  if (['number', 'slider', 'rate'].includes(item.type)) return 'number'
  return isToggle(item) ? 'boolean' : holdsText(item) ? 'string' : undefined
}

const mustHold = (test: (value: never) => boolean): Rule => ({
  validator: (_rule, value) => isUnanswered(value) || test(value as never),
})

const valuesIn = (options: unknown[] = []): unknown[] =>
  options.flatMap((each) =>
    isRecord(each) ? [each.value, ...valuesIn((each.children ?? []) as unknown[])] : [each],
  )

function pickerRules(item: ConfigItem): Rule[] {
  const { type, subtype, min = 0, max, props = {} } = item
  const isPair = (test: (each: unknown) => boolean) => (value: unknown[]) =>
    Array.isArray(value) && value.length === 2 && value.every(test) && !(value[0]! > value[1]!)
  if (type.endsWith('-range')) {
    const pattern = new RegExp(`^${MOMENTS[type === 'time-range' ? 'time' : (subtype ?? 'date')]}$`)
    const isWithin = (each: string): boolean => !(each < props.min! || each > props.max!)
    return [
      mustHold(isPair((each) => typeof each === 'string' && pattern.test(each) && isWithin(each))),
    ]
  }
  if (type === 'slider' && item.range)
    return [
      mustHold(isPair((each) => typeof each === 'number' && each >= min && each <= (max ?? 100))),
    ]
  if (type === 'slider' || type === 'rate')
    return [{ type: 'number', min, max: max ?? (type === 'rate' ? 5 : 100) }]
  if (type === 'upload') {
    const limits = {
      fileType: item.accept && { accept: item.accept },
      fileSize: item.maxSize && { max: item.maxSize },
      fileCount: max && { max },
    }
    return [
      { type: 'array' },
      ...Object.entries(limits).flatMap(([type, params]) =>
        params ? ({ type, params } as Rule) : [],
      ),
    ]
  }
  if (type === 'input-otp')
    return [{ type: 'string', len: (props.length as number | undefined) ?? 6 }]
  if (holdsText(item) || type === 'color-picker') return [{ type: 'string' }]
  if (!holdsTree(item) || !item.options || item.optionsUrl || item.areaShortcut) return []
  const offered = new Set(valuesIn(item.options))
  return [mustHold((value) => [value].flat(2).every((each) => offered.has(each)))]
}

/** What the control itself keeps to. A server has no control, so these are rules too. */
function impliedRules(item: ConfigItem, sparse?: boolean): Rule[] {
  const { type, subtype, props = {} } = item
  const rules: Rule[] = []
  if (Object.hasOwn(LATER_ITEMS, type) && type !== 'table') return pickerRules(item)
  if (type === 'input') {
    const format = subtype === 'email' || subtype === 'url' ? subtype : 'string'
    rules.push({ type: format, max: props.maxlength as number | undefined })
  } else if (holdsText(item)) {
    const { min, max } = props as Record<string, string | undefined>
    // A stored moment may lack its offset, or have one that it does not need.
    const pattern = MOMENTS[subtype ?? type]
    rules.push({
      type: 'string',
      pattern: `^${sparse ? pattern.replace(OFFSET, `${OFFSET}?`) : pattern}$`,
    })
    if (min || max)
      rules.push({
        validator: (_rule, value: string) =>
          !value || !((min && value < min) || (max && value > max)),
      })
  } else if (valueType(item)) {
    const limit = (holdsList(item) && countIn(item.multipleLimit)) || undefined
    const bounds =
      type === 'select' ? { max: limit } : isToggle(item) ? {} : { min: item.min, max: item.max }
    rules.push({ type: valueType(item), ...bounds })
  }
  if (hasOptions(item) && !item.optionsUrl) {
    const offered = item.options!.map((option) =>
      typeof option === 'object' ? option.value : option,
    )
    const isOffered = (value: unknown): boolean => offered.some((each) => isEqual(each, value))
    rules.push({
      validator: (_rule, value) =>
        isUnanswered(value) ||
        (holdsList(item) ? (value as unknown[]).every(isOffered) : isOffered(value)),
    })
  }
  return rules
}

function toRule(
  item: ConfigItem,
  given: ConfigRule,
  path: readonly string[],
  request?: RequestFunction,
): Rule {
  const { when, remote, ...rule } = given as Omit<Rule, 'when'> &
    Pick<ConfigRule, 'when' | 'remote'>
  const result: Rule = rule
  // A range with no type measures what the item holds.
  if ((rule.min ?? rule.max ?? rule.len) !== undefined) result.type ??= valueType(item)
  if (when !== undefined) result.when = (values) => holds(when, values, path)
  if (remote) {
    result.dependsOn = placeholdersOf(remote)
    result.asyncValidator = async (_rule, value, _done, _source, { signal, values }) => {
      const url = fillUrl(remote, values, path)
      if (isUnanswered(value) || !url) return true
      return askRemote(request!, {
        url,
        method: 'POST',
        body: { field: path.join('.'), value },
        signal,
      })
    }
  }
  return result
}

/** In a sparse form, "required" asks for a key, of an object that is there. A stored blank has its key. */
function isMissable(item: ConfigItem, values: unknown, path: readonly string[]): boolean {
  const [parent, value] = [getPath(values, path.slice(0, -1)), getPath(values, path)]
  const isStoredBlank =
    value === null
      ? item.nullable || item.type === 'json'
      : value !== undefined && isUnanswered(value)
  return isPlain(parent) && !isStoredBlank
}

/** The rules of one item at one path, the same in a browser and on a server. */
export function rulesOf(
  item: ConfigItem,
  path: readonly string[],
  { request, sparse }: { request?: RequestFunction; sparse?: boolean },
): Rule[] {
  const given = (item.rules ?? []).map((rule): ConfigRule =>
    rule === 'required' ? { required: true } : typeof rule === 'string' ? { type: rule } : rule,
  )
  if (item.required) given.unshift({ required: true, when: item.required })
  const own = given.flatMap((each): Rule[] => {
    const rule = toRule(item, each, path, request)
    if (sparse && rule.required) {
      const asks = rule.when as ((values: unknown) => boolean) | undefined
      rule.when = (values) => isMissable(item, values, path) && (asks?.(values) ?? true)
    }
    const { required, when, message, trigger, level } = rule
    // Whoever marks a lone box as required wants it ticked.
    return required && isToggle(item) ? [rule, accepted({ when, message, trigger, level })] : [rule]
  })
  return [...own, ...impliedRules(item, sparse)]
}
