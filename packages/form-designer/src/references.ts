// The places where one item names another: conditions, rules and addresses.
import type { Comparison, Condition, ConfigItem, Json } from '@mortise/schema-form'
import { holdsValue } from './tree'

const CONDITIONS = ['visible', 'required', 'disable', 'disabled'] as const
const PLACEHOLDER = /\{([^{}]+)\}/g

function comparisonsIn(condition: Condition | undefined): Comparison[] {
  if (typeof condition !== 'object' || !condition) return []
  if ('field' in condition) return [condition]
  if ('not' in condition) return comparisonsIn(condition.not)
  return ('all' in condition ? condition.all : (condition.any ?? [])).flatMap(comparisonsIn)
}

const rulesOf = (item: ConfigItem) =>
  (holdsValue(item) ? (item.rules ?? []) : []).filter((rule) => typeof rule !== 'string')

const comparisonsOf = (item: ConfigItem): Comparison[] =>
  [...CONDITIONS.map((key) => item[key]), ...rulesOf(item).map(({ when }) => when)].flatMap(
    comparisonsIn,
  )

/** Changes each path that an item names, in place. */
export function changePaths(item: ConfigItem, change: (path: string) => string): void {
  const inUrl = (url: string): string =>
    url.replace(PLACEHOLDER, (_, path: string) => `{${change(path)}}`)
  for (const comparison of comparisonsOf(item)) comparison.field = change(comparison.field)
  if (typeof item.optionsUrl === 'string') item.optionsUrl = inUrl(item.optionsUrl)
  for (const rule of rulesOf(item)) {
    if (rule.remote) rule.remote = inUrl(rule.remote)
    if (typeof rule.params?.field === 'string') rule.params.field = change(rule.params.field)
  }
}

export function pathsNamedBy(item: ConfigItem): string[] {
  const urls = [item.optionsUrl, ...rulesOf(item).map(({ remote }) => remote)]
  return [
    ...comparisonsOf(item).map(({ field }) => field),
    ...rulesOf(item).flatMap(({ params }) =>
      typeof params?.field === 'string' ? params.field : [],
    ),
    ...[...urls.join().matchAll(PLACEHOLDER)].map(([, path]) => path),
  ]
}

export const isWithin = (path: string, outer: string): boolean =>
  path === outer || path.startsWith(`${outer}.`)

export function renamePath(items: ConfigItem[], from: string, to: string): void {
  for (const item of items)
    changePaths(item, (path) => (isWithin(path, from) ? to + path.slice(from.length) : path))
}

export const withValueChanged = (
  value: Json | undefined,
  from: Json,
  to: Json,
): Json | undefined =>
  Array.isArray(value)
    ? value.map((each) => (each === from ? to : each))
    : value === from
      ? to
      : value

/** The conditions about a field follow one of its options to a new value. */
export function changeOptionValue(items: ConfigItem[], path: string, from: Json, to: Json): void {
  for (const comparison of items.flatMap(comparisonsOf))
    if (comparison.field === path) comparison.value = withValueChanged(comparison.value, from, to)
}
