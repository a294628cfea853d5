// Finds Element's classes and variables in stylesheets, templates and scripts.
import type { Node } from '@babel/types'
import type { Container, Rule } from 'postcss'
import type { App } from '../app'
import { lookUp } from '../names'
import type { AppFile } from '../read/app-file'
import { calledName, keyOf, parentOf, spanOf } from '../read/ast'
import type { Source, Span } from '../source'
import { DECLARATIONS } from '../table'
import { isMoved, matchesIn, rewriteClasses, rewriteSelector } from './classes'
import { isClassName, isText, wholeText } from './strings'
import { rewriteVariables } from './variables'

function rewriteDeclaration(file: AppFile, span: Span, part: string): void {
  const [pattern, written] = lookUp(DECLARATIONS, part) ?? []
  const found = pattern?.exec(file.source.slice(span))?.[0]
  if (found && isMoved(file, part))
    file.source.replace(
      { start: span.start, end: span.start + found.length },
      found.replace(pattern!, written!),
    )
}

function selectorSpan(source: Source, rule: Rule, start: number): Span {
  // What PostCSS gives has no comments, and PostCSS for Sass respells those in what it keeps.
  const raws = rule.raws.selector as { raw: string; scss?: string } | undefined
  return {
    start,
    end: Math.min(source.text.length, start + (raws?.scss ?? raws?.raw ?? rule.selector).length),
  }
}

function rewriteSheet(
  file: AppFile,
  app: App,
  container: Container,
  offset: number,
  outer?: string,
): void {
  const { source } = file
  for (const node of container.nodes ?? []) {
    if (node.type === 'comment' || !node.source?.start) continue
    const start = offset + node.source.start.offset
    if (node.type === 'rule') {
      rewriteSheet(
        file,
        app,
        node,
        offset,
        rewriteSelector(file, app, selectorSpan(source, node, start), outer),
      )
      continue
    }
    const inner = 'nodes' in node ? (node as Container) : undefined
    const end = offset + (inner?.first?.source?.start?.offset ?? node.source.end?.offset ?? 0)
    rewriteVariables(file, app, { start, end })
    if (node.type === 'decl' && outer) rewriteDeclaration(file, { start, end }, outer)
    if (inner) rewriteSheet(file, app, inner, offset, outer)
    if (node.type !== 'atrule') continue
    if (node.name === 'extend') rewriteSelector(file, app, { start, end })
    if (!/^["'(url~]*element-plus\//.test(node.params)) continue
    app.needsPackage = true
    source.note(
      start,
      'check',
      `@${node.name} element-plus`,
      "It styles Element's components alone. Set your colours as `--mt-color-primary` and the like",
    )
  }
}

function isSelector(node: Node): boolean {
  const parent = parentOf(wholeText(node))
  return (
    /^(querySelector(All)?|closest|matches)$/.test(calledName(parent) ?? '') ||
    /^(target|handle)$/.test(keyOf(parent) ?? '')
  )
}

export function rewriteStyles(file: AppFile, app: App): void {
  const { source } = file
  for (const { root, offset } of file.sheets) rewriteSheet(file, app, root, offset)
  for (const { name, value } of file.attributes) {
    if (!value) continue
    rewriteVariables(file, app, value)
    if (name === 'class') rewriteClasses(file, app, value)
    if (/^(target|handle|container)$/.test(name)) rewriteSelector(file, app, value)
    if (name === 'name' && source.slice(value).startsWith('el-zoom-in'))
      source.note(
        value.start,
        'check',
        source.slice(value),
        "This transition was in Element's CSS. Write your own",
      )
  }
  for (const node of file.isJson ? [] : file.nodes.filter(isText)) {
    const span = spanOf(node)
    if (!source.slice(span).includes('el-')) continue
    rewriteVariables(file, app, span)
    if (isClassName(file, node)) rewriteClasses(file, app, span)
    else if (isSelector(node)) rewriteSelector(file, app, span)
    else {
      for (const { start, groups } of matchesIn(source, span, /\.el-([\w-]+)/g))
        if (isMoved(file, groups[0]))
          source.note(
            start,
            'check',
            `'.el-${groups[0]}'`,
            'If this text is a selector, it matches nothing now',
          )
    }
  }
}
