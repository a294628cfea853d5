import type { App } from '../app'
import { lookUp } from '../names'
import type { AppFile } from '../read/app-file'
import type { Span } from '../source'
import { BRIDGED, SHADES, TOKENS } from '../table'
import { blockOf, isMoved, matchesIn } from './classes'

const VARIABLE = /(var\(\s*)?--el-([\w-]+)/g

export function rewriteVariables(file: AppFile, app: App, span: Span): void {
  const { source } = file
  for (const {
    end,
    groups: [isRead, name],
  } of matchesIn(source, span, VARIABLE)) {
    const variable = { start: end - `--el-${name}`.length, end }
    const token = lookUp(TOKENS, name)
    const note = source.note.bind(source, end)
    if (token) source.replace(variable, `--mt-${token}`)
    else if (name === 'color-' && !isRead) {
      source.replace(variable, '--mt-color-')
      note(
        'check',
        '--el-color-…',
        'Now `--mt-color-…`. Only the five hues count: shades follow them',
      )
    } else if (SHADES.test(name) || name.endsWith('-')) continue
    else if (isRead) {
      const isDefined = BRIDGED.includes(name) || app.variables.set.has(name)
      if (!isDefined && (!blockOf(name) || isMoved(file, name)))
        note('check', `--el-${name}`, 'Nothing defines it now. Use a token of Mortise')
    } else if (BRIDGED.includes(name) || app.variables.read.has(name)) {
      if (BRIDGED.includes(name) || isMoved(file, name))
        note(
          'check',
          `--el-${name}`,
          "Your own CSS still reads it, and Mortise's components do not",
        )
    } else if (isMoved(file, name))
      note(
        'edit',
        `--el-${name}`,
        'Nothing reads it now. Set a token of Mortise, or the property itself',
      )
  }
}

/** Learns which variables are the app's own affair, since it both sets and reads them. */
export function findVariables({ source }: AppFile, { variables }: App): void {
  for (const [, isRead, name] of source.text.matchAll(VARIABLE))
    variables[isRead ? 'read' : 'set'].add(name)
}
