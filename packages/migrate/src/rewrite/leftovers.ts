import type { App } from '../app'
import { BRIDGE, camel, elementName, tagOf, UI } from '../names'
import { GLOBALS } from '../table'

export const LEFTOVERS = 'element-plus-leftovers'

const list = (names: string[], indent = ''): string =>
  names.join(', ').length < 60
    ? `{ ${names.join(', ')} }`
    : `{\n${names.map((name) => `${indent}  ${name},\n`).join('')}${indent}}`

const importOf = (names: string[], from: string): string =>
  `import ${list([...new Set(names)].sort())} from '${from}'`

interface Part {
  imports: string[]
  body: string[]
}

function globalsOf(app: App): Part {
  const names = app.hasPlugin || app.registersByHand ? [...app.globals].sort() : []
  if (!names.length) return { imports: [], body: [] }
  const entries = names.map((name) => `${name}: ${GLOBALS[name]}`)
  return {
    imports: [
      importOf(
        names.map((name) => GLOBALS[name].split('.')[0]),
        UI,
      ),
    ],
    body: [`Object.assign(app.config.globalProperties, ${list(entries, '  ')})`],
  }
}

function elementOf(app: App): Part {
  if (!app.keepsElement && !app.readsFormContext) return { imports: [], body: [] }
  // With a resolver, or imports in each file, nothing has to be registered.
  const registers = app.hasPlugin || app.registersByHand
  const wanted = [...app.kept].filter((tag) => registers && !app.registered.has(tag))
  const components = wanted
    .map(elementName)
    .filter((name) => tagOf(name) && !app.needsEveryTag)
    .sort()
  const directives = wanted.filter((name) => name === 'infinite-scroll').map(elementName)
  const languages = [...app.locales].filter((language) => language !== 'en').sort()
  const locales = languages.length ? `, locales: [${languages.map(camel).join(', ')}]` : ''
  const imports = [
    importOf(['ElementBridge'], BRIDGE),
    importOf(
      [...components, ...directives, 'formContextKey', 'provideGlobalConfig'],
      'element-plus',
    ),
    ...languages.map((each) => `import ${camel(each)} from 'element-plus/es/locale/lang/${each}'`),
  ]
  const body = [
    `app.use(ElementBridge, { formContextKey, provideGlobalConfig${locales} })`,
    ...components.map((name) => `app.component('${name}', ${name})`),
    ...directives.map((name) => `app.use(${name})`),
  ]
  if (registers && app.needsEveryTag) {
    // Not Element's plugin, which would take `v-loading` back.
    imports.push("import components from 'element-plus/es/component'")
    body.push('for (const component of components) app.use(component)')
  }
  return { imports, body }
}

/** The plugin that gives an app what it still needs of Element. Nothing, if it needs none. */
export function leftoversOf(app: App, isTyped: boolean): string | undefined {
  const parts = [globalsOf(app), elementOf(app)]
  if (!parts.some(({ body }) => body.length)) return undefined
  return [
    '// What this app still needs of Element Plus. Remove each line with its last use.',
    ...parts.flatMap(({ imports }) => imports),
    ...(isTyped ? ["import type { App } from 'vue'"] : []),
    '',
    `export default function install(${isTyped ? 'app: App): void' : 'app)'} {`,
    ...parts.flatMap(({ body }) => body.map((line) => `  ${line}`)),
    '}',
    '',
  ].join('\n')
}
