// Element's classes, in selectors and on an app's own elements.
import type { App } from '../app'
import { lookUp } from '../names'
import type { AppFile } from '../read/app-file'
import type { Source, Span } from '../source'
import { COMPONENTS, HELPERS, INNARDS, LACKING, OTHER_BLOCKS, SELECTORS, WRAPPERS } from '../table'

const BLOCKS = [...COMPONENTS.keys(), ...LACKING, ...OTHER_BLOCKS].sort(
  (a, b) => b.length - a.length,
)
const ON_ELEMENT = /(?<![\w-])el-([\w-]+)/g
const NO_CLASS = "It matches nothing now. Style Mortise's own `mt-` class, or remove it"

/** The component that a class or a variable belongs to. None, for an app's own `el-login-footer`. */
export const blockOf = (name: string): string | undefined =>
  /^icon-[^-]/.test(name)
    ? undefined
    : BLOCKS.find((block) => name.startsWith(block) && /^(-|_|$)/.test(name.slice(block.length)))

export function isMoved(file: AppFile, name: string): boolean {
  const block = blockOf(name)
  if (!block || LACKING.includes(block) || HELPERS.includes(name)) return false
  const uses = file.uses.filter(({ tag }) => tag === block)
  return !uses.length || uses.some(({ stays }) => stays === undefined)
}

export function matchesIn(
  source: Source,
  span: Span,
  pattern: RegExp,
): (Span & { groups: string[] })[] {
  return [...source.slice(span).matchAll(pattern)].map((match) => {
    const start = span.start + match.index
    return { start, end: start + match[0].length, groups: match.slice(1) }
  })
}

/** A class or Sass's `&`, and its states. Our table's body is the `tbody` itself. */
const CLASS =
  /(?:\.el-([\w-]+)|&([\w-]*)|^(?=>))(?:(?<=table__body(?:-wrapper)?)[ >]+tbody\b)?((?:\.is-[\w-]+|:not\(\.is-[\w-]+\))*)(\s*>)?/g

function rewriteStates(file: AppFile, at: number, name: string, states: string): string {
  const base = lookUp(SELECTORS, name)
  return states.replace(/\.is-[\w-]+/g, (state) => {
    const whole = lookUp(SELECTORS, name + state)
    if (base && whole) return whole.slice(base.length)
    const isOwn = !!file.template && file.source.slice(file.template).includes(state.slice(1))
    if (base && !isOwn) file.source.note(at, 'edit', `.el-${name}${state}`, NO_CLASS)
    return state
  })
}

/** `outer` is the class that `&` stands for. Gives the class that the selector ends in. */
export function rewriteSelector(
  file: AppFile,
  app: App,
  span: Span,
  outer?: string,
): string | undefined {
  const { source } = file
  let last: string | undefined
  for (const match of matchesIn(source, span, CLASS)) {
    const [own, suffix = '', states, child = ''] = match.groups
    const name = own ?? (outer && outer + suffix)
    const rest = source.slice({ start: match.end, end: span.end })
    last = !child && /^[^\s>+~]*\s*$/.test(rest) ? name : undefined
    if (!name || !isMoved(file, name)) continue

    const selector = lookUp(SELECTORS, name)
    const base = own ? '' : lookUp(SELECTORS, outer!)
    if (base !== undefined && selector?.startsWith(base)) {
      const head = (source.text[match.start] === '&' ? '&' : '') + selector.slice(base.length)
      const wrapper = child && lookUp(WRAPPERS, name)
      const tail = wrapper ? `${child} ${wrapper} >` : child
      source.replace(match, head + rewriteStates(file, match.start, name, states) + tail)
    } else if ((!own && !suffix) || app.ownClasses.has(name)) continue
    else if (INNARDS.includes(name))
      source.note(
        match.start,
        'check',
        `.el-${name}`,
        'Mortise draws no such part, so this rule can go',
      )
    else source.note(match.start, 'edit', `.el-${name}`, NO_CLASS)
  }
  for (const { start, groups } of matchesIn(
    source,
    span,
    /(\[class.?=["']?\s*el-(?!icon)[^\]]*\])/g,
  ))
    source.note(start, 'edit', groups[0], NO_CLASS)
  const isInTable = !!outer?.startsWith('table') || source.slice(span).includes('.el-table')
  if (isInTable && /\.cell\b(?!-)/.test(source.slice(span)))
    source.note(span.start, 'check', '.cell', 'A cell has no inner element. Style the cell itself')
  return isInTable && /(^|[\s>])t[hd]$/.test(source.slice(span).trimEnd()) ? 'table__cell' : last
}

/** A table of the app's own markup, dressed in Element's classes. */
const drawsOwnTable = ({ source }: AppFile): boolean =>
  /class=["'][^"']*el-table__(cell|body)/.test(source.text)

export function rewriteClasses(file: AppFile, app: App, span: Span): void {
  for (const match of matchesIn(file.source, span, ON_ELEMENT)) {
    const [name] = match.groups
    if (!isMoved(file, name)) continue
    if (blockOf(name) === 'table' && drawsOwnTable(file)) {
      app.styled.add('table')
      if (name === 'table')
        file.source.note(
          match.start,
          'kept',
          'class el-table',
          "Element's stylesheet stays for this markup",
        )
      continue
    }
    const selector = lookUp(SELECTORS, name) ?? ''
    if (/^\.[\w-]+$/.test(selector)) file.source.replace(match, selector.slice(1))
    else
      file.source.note(
        match.start,
        'check',
        `class el-${name}`,
        "Element's CSS no longer styles it. See how it looks",
      )
  }
}

/** A rule for such a class goes on matching. */
export function findOwnClasses({ source, attributes }: AppFile, app: App): void {
  for (const { name, value } of attributes) {
    if (name !== 'class' || !value) continue
    for (const { groups } of matchesIn(source, value, ON_ELEMENT)) app.ownClasses.add(groups[0])
  }
}
