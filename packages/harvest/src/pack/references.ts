import { babelParse, type extractIdentifiers, type SFCTemplateBlock } from '@vue/compiler-sfc'

/** A place in a file that names another file or a package. */
export interface Reference {
  kind: 'script' | 'style' | 'asset' | 'glob'
  specifier: string
  start: number
}

export interface Edit {
  start: number
  end: number
  text: string
}

export const applyEdits = (code: string, edits: Edit[]): string =>
  [...edits]
    .sort((a, b) => b.start - a.start || b.end - a.end)
    .reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), code)

export type Program = ReturnType<typeof babelParse>['program']
type Syntax = Parameters<typeof extractIdentifiers>[0]

export const parseScript = (code: string, lang = 'js'): Program =>
  babelParse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: [
      'decorators-legacy',
      ...(/ts/.test(lang) ? (['typescript'] as const) : []),
      ...(/ts$/.test(lang) ? [] : (['jsx'] as const)),
    ],
  }).program

function* nodesOf(value: unknown): Generator<Syntax> {
  if (!value || typeof value !== 'object') return
  if ('type' in value) yield value as Syntax
  for (const child of Object.values(value)) yield* nodesOf(child)
}

export function scriptReferences(code: string, lang?: string, offset = 0): Reference[] {
  const found: Reference[] = []
  const add = (kind: Reference['kind'], node?: Syntax | null): void => {
    const start = offset + (node?.start ?? 0) + 1
    if (node?.type === 'StringLiteral') found.push({ kind, specifier: node.value, start })
    else if (node?.type === 'ArrayExpression') node.elements.forEach((each) => add(kind, each))
    else if (node?.type === 'TemplateLiteral') {
      const specifier = code.slice(node.start! + 1, node.end! - 1)
      found.push({ kind: node.expressions.length ? 'glob' : kind, specifier, start })
    }
  }
  const text = (node?: Syntax) => (node ? code.slice(node.start!, node.end!) : '')
  for (const node of nodesOf(parseScript(code, lang))) {
    if ('source' in node) add('script', node.source)
    else if (node.type === 'TSImportType') add('script', node.argument)
    else if (node.type === 'CallExpression') {
      if (node.callee.type === 'Import') add('script', node.arguments[0])
      else if (text(node.callee) === 'import.meta.glob') add('glob', node.arguments[0])
    } else if (node.type === 'NewExpression' && text(node.arguments[1]) === 'import.meta.url')
      add('asset', node.arguments[0])
  }
  return found
}

const STYLE =
  /\/\*[^]*?\*\/|^[ \t]*\/\/.*|url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)|@(?:import|use|forward|reference)\s+(?:\([\w, ]+\)\s*)?(?:url\(\s*([^)'"\s]+)|(?:url\(\s*)?((?:["'][^"']+["'](?:\s*,\s*)?)+))/dgm

export function styleReferences(code: string, offset = 0): Reference[] {
  return [...code.matchAll(STYLE)].flatMap((match): Reference[] => {
    const group = [1, 2, 3, 4, 5].find((index) => match[index])
    if (!group) return []
    const start = offset + match.indices![group]![0]
    if (group < 5) return [{ kind: group < 4 ? 'asset' : 'style', specifier: match[group], start }]
    return [...match[5].matchAll(/["']([^"']+)["']/g)].map((each) => ({
      kind: 'style',
      specifier: each[1],
      start: start + each.index + 1,
    }))
  })
}

const ASSET_ATTRIBUTES: Record<string, string[]> = {
  img: ['src', 'srcset'],
  source: ['src', 'srcset'],
  video: ['src', 'poster'],
  image: ['href', 'xlink:href'],
  use: ['href', 'xlink:href'],
}

type Markup = NonNullable<SFCTemplateBlock['ast']>['children']

export function templateReferences(nodes: Markup = []): Reference[] {
  return nodes.flatMap((node) => {
    if (!('tag' in node && 'props' in node)) return []
    const own = node.props.flatMap((prop): Reference[] => {
      if (!('value' in prop) || !prop.value || !ASSET_ATTRIBUTES[node.tag]?.includes(prop.name))
        return []
      const { content, loc } = prop.value
      const urls = prop.name === 'srcset' ? /(?<=^\s*|,\s*)[^\s,]+/g : /^.+/g
      if (content.includes('data:')) return []
      return [...content.matchAll(urls)].map((url) => ({
        kind: 'asset',
        specifier: url[0],
        start: loc.start.offset + loc.source.indexOf(content) + url.index,
      }))
    })
    return [...own, ...templateReferences(node.children)]
  })
}
