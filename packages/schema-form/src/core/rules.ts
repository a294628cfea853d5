import { accepted, type Rule } from '@mortise/validator'
import { holds } from './conditions'
import { isUnanswered, isEqual } from './data'
import { hasOptions, holdsList, holdsText, isToggle } from './items'
import { askRemote, fillUrl, placeholdersOf } from './request'
import type { ConfigItem, ConfigRule, RequestFunction } from './types'

const DAY = '\\d{4,6}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])'
const TIME = '([01]\\d|2[0-3]):[0-5]\\d(:([0-5]\\d|60)(\\.\\d+)?)?'
const OFFSET = '([Zz]|[+-]\\d\\d:\\d\\d)'

/** What the native inputs give, by subtype. */
const MOMENTS: Record<string, string> = {
  date: DAY,
  'datetime-local': `${DAY}T${TIME}`,
  'date-time': `${DAY}[Tt ]${TIME}${OFFSET}`,
  month: '\\d{4,6}-(0[1-9]|1[0-2])',
  week: '\\d{4,6}-W(0[1-9]|[1-4]\\d|5[0-3])',
  time: TIME,
  offset: TIME + OFFSET,
}

function valueType(item: ConfigItem): Rule['type'] {
  if (holdsList(item)) return 'array'
  if (item.type === 'number') return 'number'
  return isToggle(item) ? 'boolean' : holdsText(item) ? 'string' : undefined
}

/** What the control itself keeps to. A server has no control, so these are rules too. */
function impliedRules(item: ConfigItem): Rule[] {
  const { type, subtype, props = {} } = item
  const rules: Rule[] = []
  if (type === 'input') {
    const format = subtype === 'email' || subtype === 'url' ? subtype : 'string'
    rules.push({ type: format, max: props.maxlength as number | undefined })
  } else if (holdsText(item)) {
    const { min, max } = props as Record<string, string | undefined>
    rules.push({ type: 'string', pattern: `^${MOMENTS[subtype ?? type]}$` })
    if (min || max)
      rules.push({
        validator: (_rule, value: string) =>
          !value || !((min && value < min) || (max && value > max)),
      })
  } else if (valueType(item)) {
    const bounds = type === 'select' || isToggle(item) ? {} : { min: item.min, max: item.max }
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

/** The rules of one item at one path, the same in a browser and on a server. */
export function rulesOf(
  item: ConfigItem,
  path: readonly string[],
  request?: RequestFunction,
): Rule[] {
  const given = (item.rules ?? []).map((rule): ConfigRule =>
    rule === 'required' ? { required: true } : typeof rule === 'string' ? { type: rule } : rule,
  )
  if (item.required) given.unshift({ required: true, when: item.required })
  const own = given.flatMap((each): Rule[] => {
    const rule = toRule(item, each, path, request)
    const { required, when, message, trigger, level } = rule
    // Whoever marks a lone box as required wants it ticked.
    return required && isToggle(item) ? [rule, accepted({ when, message, trigger, level })] : [rule]
  })
  return [...own, ...impliedRules(item)]
}
