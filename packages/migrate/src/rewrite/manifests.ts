import { createRequire } from 'node:module'
import type { ObjectProperty } from '@babel/types'
import type { App } from '../app'
import { BRIDGE, RESOLVER, UI } from '../names'
import type { AppFile } from '../read/app-file'
import { inside, keyOf, objectIn, spanOf, textOf } from '../read/ast'

const LOWEST_VUE = [3, 5, 2]

/** Each release sets these to the versions that the table of differences was tested against. */
const VERSIONS: Record<string, string> = createRequire(import.meta.url)(
  '@mortise/migrate/package.json',
).devDependencies

export function rewriteTsconfig({ source, nodes }: AppFile, app: App): void {
  const entry = nodes.find((node) => textOf(node) === 'element-plus/global')
  if (!entry || nodes.some((node) => textOf(node) === UI)) return
  if (app.keepsElement) source.insert(entry.start!, `"${UI}",${source.separatorAt(entry.start!)}`)
  else source.replace(inside(entry), UI)
}

export function dependenciesOf({ source, nodes }: AppFile): ObjectProperty[] {
  if (!/(^|\/)package\.json$/.test(source.path)) return []
  return (objectIn(nodes[0])?.properties ?? [])
    .flatMap((each) =>
      each.type === 'ObjectProperty' && /^(dev|peer)?dependencies$/i.test(keyOf(each)!)
        ? (objectIn(each.value)?.properties ?? [])
        : [],
    )
    .filter((each) => each.type === 'ObjectProperty')
}

function isBelow(range: string, lowest: number[]): boolean {
  const parts = /^[\^~]?(\d+)\.(\d+)\.(\d+)$/.exec(range)?.slice(1).map(Number)
  return (parts?.map((part, at) => part - lowest[at]).find(Boolean) ?? 0) < 0
}

export function rewriteManifest(file: AppFile, app: App): void {
  const { source } = file
  const dependencies = dependenciesOf(file)
  const find = (name: string): ObjectProperty | undefined =>
    dependencies.find((each) => keyOf(each) === name)
  const [element, vue] = [find('element-plus'), find('vue')]
  if (!element) return
  const entries = [BRIDGE, app.hasResolver ? RESOLVER : [], UI]
    .flat()
    .filter((name) => !find(name))
    .map((name) => `"${name}": "^${VERSIONS[name]}"`)
  const separator = `,${source.separatorAt(element.start!)}`
  if (app.keepsElement || app.needsPackage)
    source.insert(element.start!, entries.map((entry) => entry + separator).join(''))
  else if (entries.length) source.replace(spanOf(element), entries.join(separator))
  if (!vue || !isBelow(textOf(vue.value) ?? '', LOWEST_VUE)) return
  source.replace(inside(vue.value), `^${LOWEST_VUE.join('.')}`)
  source.note(
    vue.start!,
    'check',
    'vue',
    `Mortise needs ${LOWEST_VUE.join('.')} or newer, so the range is raised`,
  )
}
