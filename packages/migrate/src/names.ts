import { COMPONENTS, LACKING, SERVICES } from './table'

export const UI = '@mortise/ui'
export const BRIDGE = '@mortise/element-bridge'
export const RESOLVER = '@mortise/resolver'

export const kebab = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase()

export const camel = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

/** `ElDatePicker` for `date-picker`. */
export const elementName = (tag: string): string => camel(`El-${tag}`)

/** `mt-input` for `el-input`, and `MtInput` for `ElInput`. */
export const ours = (name: string): string => (name[0] === 'E' ? 'Mt' : 'mt') + name.slice(2)

/** `date-picker` for `el-date-picker` and `ElDatePicker`, where Element has such a component. */
export function tagOf(name: string): string | undefined {
  const tag = /^[eE]l[-A-Z]/.test(name) ? kebab(name).slice(3) : ''
  return COMPONENTS.has(tag) || LACKING.includes(tag) ? tag : undefined
}

export function serviceOf(name: string): string | undefined {
  const service = /^El[A-Z]/.test(name) ? kebab(name).slice(3) : ''
  return Object.hasOwn(SERVICES, service) ? service : undefined
}

export const isElementPath = (path: string): boolean => /^~?element-plus(\/|$)/.test(path)

/** A key of a table, which `constructor` is not. */
export const lookUp = <T>(table: Record<string, T> | undefined, key: string): T | undefined =>
  table && Object.hasOwn(table, key) ? table[key] : undefined
