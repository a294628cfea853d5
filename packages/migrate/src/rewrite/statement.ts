import type { Node } from '@babel/types'
import { spanOf } from '../read/ast'
import type { Source } from '../source'

/** A statement, in the file's own quotes and with a semicolon if the model has one. */
export function statementLike(source: Source, model: Node | undefined, code: string): string {
  const text = model ? source.slice(spanOf(model)) : ''
  return (text.includes('"') ? code.replaceAll("'", '"') : code) + (text.endsWith(';') ? ';' : '')
}
