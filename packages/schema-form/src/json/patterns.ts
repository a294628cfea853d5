/** What may follow a backslash where the `u` flag is set. */
const KEPT = /^[\^$\\.*+?()[\]{}|/bBdDsSwWfnrtvcxupPk\d]$/

function compiles(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags)
    return true
  } catch {
    return false
  }
}

const escaped = (letter: string): string => `\\u{${letter.codePointAt(0)!.toString(16)}}`

/**
 * The validator compiles with the `u` flag, which refuses much that other engines take, such as
 * `\-`, `[\w-.]` and a lone `{`. Gives nothing for a pattern that JavaScript cannot run at all.
 */
export function toUnicodePattern(source: string): string | undefined {
  if (compiles(source, 'u')) return source
  const literal = (token: string): string =>
    KEPT.test(token.slice(1)) ? token : escaped(token.slice(1))
  const mended = source
    .replace(/^\\A/, '^')
    .replace(/(?<!\\)\\[zZ]$/, '$')
    .replaceAll('(?P<', '(?<')
    .replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gsu, (token) => {
      if (token.startsWith('['))
        return token.replace(/\\.|-/gsu, (each, at) => {
          if (each !== '-') return literal(each)
          return /\\[dDsSwW]$/.test(token.slice(0, at)) || /^-\\[dDsSwW]/.test(token.slice(at))
            ? '\\-'
            : each
        })
      if (token.length === 1) return `\\${token}`
      return token.startsWith('\\') && [...token].length === 2 ? literal(token) : token
    })
  return compiles(mended, 'u') ? mended : undefined
}
