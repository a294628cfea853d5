// The checks of an item's rules, props and addresses.
import { hasRule, type Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { checkKind, checkPath, checkShape } from './check-shape'
import { checkAll, placeOf, quote, refuse } from './error'
import { declaredProps } from './items'
import { placeholdersOf } from './request'
import { CODE_KEYS, isAppType, LIMITS, PROPS, RULE } from './spec'
import type { ConfigItem, ParseOptions } from './types'

/** Refused even where a control declares it. */
const NEVER = /^on[^a-z]|(HTML|Html|html)$|^(is|ref|key|style|srcdoc|modelValue)$/

export function checkUrl(url: string | undefined, path: string, options: ParseOptions): void {
  if (url === undefined) return
  if (options.requests === false) refuse(path, 'needs a "request" function, and none was given')
  for (const field of placeholdersOf(url)) checkPath(field, path)
}

export function checkPattern(pattern: string, path: string, flags?: string): void {
  if (pattern.length > LIMITS.pattern) refuse(path, `longer than ${LIMITS.pattern} characters`)
  try {
    new RegExp(pattern, flags)
  } catch (error) {
    refuse(path, (error as Error).message)
  }
}

export function checkRule(given: unknown, path: string, options: ParseOptions): void {
  const rule = typeof given === 'string' ? { type: given } : given
  if (isRecord(rule) && 'sql' in rule) {
    refuse(
      placeOf(path, 'sql'),
      'SQL is never run. Use a remote rule, such as { "remote": "/names/check" }',
    )
  }
  checkShape(rule, RULE, path)
  const code = CODE_KEYS.find((key) => key in rule)
  if (code)
    refuse(
      placeOf(path, code),
      'not allowed in a definition. Use a named rule, a remote rule or nested keys',
    )

  const { type, pattern, remote, params } = rule as Record<string, string | undefined>
  if (type !== undefined && !hasRule(type, options.scope)) {
    refuse(given === rule ? placeOf(path, 'type') : path, `unknown rule ${quote(type)}`)
  }
  const field = (params as Values | undefined)?.field
  if (type === 'equals' || field !== undefined)
    checkPath(typeof field === 'string' ? field : '', placeOf(path, 'params.field'))
  checkUrl(remote, placeOf(path, 'remote'), options)
  if (pattern !== undefined) checkPattern(pattern, placeOf(path, 'pattern'))
}

export function checkProps(
  { type, props }: ConfigItem,
  path: string,
  { controls }: ParseOptions,
): void {
  const own = isAppType(type, controls) ? controls![type] : undefined
  // Its props name an address to run.
  if ((own as Values | undefined)?.name === 'MtRemote')
    refuse(path, 'MtRemote is no control. Register one with remoteControl()')
  const allowed = own ? declaredProps(own) : Object.keys(PROPS[type])
  checkAll(Object.entries(props!), ([name, value]) => {
    if (NEVER.test(name) || !allowed.includes(name)) {
      refuse(
        placeOf(path, name),
        `not allowed. ${quote(type)} takes ${allowed.join(', ') || 'no props'}`,
      )
    }
    if (!own) checkKind(value, PROPS[type][name], placeOf(path, name))
  })
}
