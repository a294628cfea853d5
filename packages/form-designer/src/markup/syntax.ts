/** A value as a developer would type it, safe inside a script block and in a quoted attribute. */
export function literal(value: unknown): string {
  if (typeof value === 'string') {
    const inner = JSON.stringify(value)
      .slice(1, -1)
      .replace(/\\.|['<&]/g, (mark) =>
        mark === "'"
          ? "\\'"
          : mark === '\\"'
            ? '\\u0022'
            : mark === '<'
              ? '\\u003c'
              : mark === '&'
                ? '\\u0026'
                : mark,
      )
    return `'${inner}'`
  }
  if (value instanceof Code) return value.text
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (!value || typeof value !== 'object') return `${value}`
  const entries = Object.entries(value).filter(([, each]) => each !== undefined)
  return entries.length
    ? `{ ${entries.map(([key, each]) => `${propertyOf(key)}: ${literal(each)}`).join(', ')} }`
    : '{}'
}

/** An expression that `literal` writes as it is. */
export class Code {
  constructor(readonly text: string) {}
}

export const isName = (key: string): boolean => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key)
export const propertyOf = (key: string): string =>
  key === '__proto__' ? "['__proto__']" : isName(key) ? key : literal(key)

/** An object or a list on one line where it fits, and else with a line for each member. */
export function block(value: unknown, indent = ''): string {
  const line = literal(value)
  if (
    indent.length + line.length <= 80 ||
    value instanceof Code ||
    !value ||
    typeof value !== 'object'
  )
    return line
  const inner = `${indent}  `
  const members = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(
      ([key, each]) =>
        `${inner}${Array.isArray(value) ? '' : `${propertyOf(key)}: `}${block(each, inner)},\n`,
    )
  return Array.isArray(value)
    ? `[\n${members.join('')}${indent}]`
    : `{\n${members.join('')}${indent}}`
}

export const escaped = (text: string): string =>
  text.replace(
    /[&<>"]|\{(?=\{)/g,
    (mark) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[mark] ?? '&#123;',
  )

function attribute([name, value]: [string, unknown]): string[] {
  if (value === undefined) return []
  const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
  if (value === true) return [dashed]
  if (typeof value === 'string') return [`${dashed}="${escaped(value)}"`]
  return [`${/^(v-|@|#)/.test(name) ? '' : ':'}${dashed}="${literal(value)}"`]
}

/** The lines of an element. */
export function element(
  tag: string,
  attributes: Record<string, unknown>,
  children: string[] = [],
): string[] {
  const all = Object.entries(attributes).flatMap(attribute)
  const end = children.length ? '>' : ' />'
  const line = `<${[tag, ...all].join(' ')}${end}`
  const start =
    line.length <= 88 ? [line] : [`<${tag}`, ...all.map((each) => `  ${each}`), end.trim()]
  if (!children.length) return start
  if (start.length === 1 && children.length === 1 && !children[0].startsWith('<'))
    return [`${line}${children[0]}</${tag}>`]
  return [...start, ...children.map((each) => `  ${each}`), `</${tag}>`]
}
