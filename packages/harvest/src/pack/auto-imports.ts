import type { SFCDescriptor } from '@vue/compiler-sfc'
import { parseScript, type Edit, type Program } from './references'

export interface AutoImport {
  specifier: string
  /** Absent for a stylesheet. */
  local?: string
  imported?: string
  registry?: 'components' | 'directives'
}

export const pascal = (name: string): string =>
  name.replace(/(?:^|[-_])(\w)/g, (_, letter: string) => letter.toUpperCase())

export function importsOf(program: Program): AutoImport[] {
  return program.body.flatMap((node): AutoImport[] => {
    if (node.type !== 'ImportDeclaration') return []
    const specifier = node.source.value
    if (!node.specifiers.length) return [{ specifier }]
    return node.specifiers.map((each) => {
      const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*'
      const named = each.type === 'ImportSpecifier' && each.imported
      const imported = !named ? whole : 'name' in named ? named.name : named.value
      return { specifier, local: each.local.name, imported }
    })
  })
}

/** The imports that the app's plugins added to a file. */
export function autoImports(written: AutoImport[], compiled: string): AutoImport[] {
  const found = importsOf(parseScript(compiled)).flatMap((each): AutoImport[] => {
    const { local, specifier } = each
    if (/\?vue|^\0|^\/@|^virtual:/.test(specifier)) return []
    if (!local) return written.some((own) => own.specifier === specifier) ? [] : [each]
    if (!local.startsWith('_')) return written.some((own) => own.local === local) ? [] : [each]
    if (!/^__unplugin_\w+$/.test(local)) return []
    const use = compiled.match(new RegExp(`_(component|directive)_(\\w+) = ${local}\\b`))
    if (!use) return []
    return use[1] === 'component'
      ? [{ ...each, local: pascal(use[2]), registry: 'components' }]
      : [{ ...each, local: `v${pascal(use[2])}`, registry: 'directives' }]
  })
  return [...new Map(found.map((each) => [each.local ?? each.specifier, each])).values()]
}

export function statement({ specifier, local, imported }: AutoImport): string {
  if (!local) return `import '${specifier}'\n`
  const named = imported === local ? `{ ${local} }` : `{ ${imported} as ${local} }`
  const clause = imported === 'default' ? local : imported === '*' ? `* as ${local}` : named
  return `import ${clause} from '${specifier}'\n`
}

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text })

/** Writes imports into a single-file component, so that its template sees them. */
export function declare({ script, scriptSetup }: SFCDescriptor, imports: AutoImport[]): Edit[] {
  if (!imports.length) return []
  const lines = `\n${imports.map(statement).join('')}`
  const block = scriptSetup ?? script
  if (!block) return [insert(0, `<script setup>${lines}</script>\n\n`)]
  const at = block.loc.start.offset
  const main = parseScript(block.content, block.lang).body.find(
    (node) => node.type === 'ExportDefaultDeclaration',
  )
  if (!main) return [insert(at, block.content.startsWith('\n') ? lines.trimEnd() : lines)]
  const registrations = imports.flatMap(({ registry, local }) => {
    const entry = registry === 'directives' ? `${local!.slice(1)}: ${local}` : local
    return registry ? `component$.${registry} = { ...component$.${registry}, ${entry} }\n` : []
  })
  return [
    insert(at, lines),
    { start: at + main.start!, end: at + main.declaration.start!, text: 'const component$ = ' },
    insert(at + main.end!, `\n${registrations.join('')}export default component$`),
  ]
}
