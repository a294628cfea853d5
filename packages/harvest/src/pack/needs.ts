import { join } from 'node:path'
import { importsOf, pascal } from './auto-imports'
import { parseScript } from './references'
import { isFile, packageOf, read, type App } from './resolve'

const ROUTER = 'A router: app.use(createRouter(…)) from vue-router.'
const BY_PACKAGE: Record<string, string> = {
  pinia: 'A Pinia store: app.use(createPinia()).',
  vuex: 'A Vuex store: app.use(store).',
  'vue-router': ROUTER,
  'vue-i18n': 'vue-i18n and its messages: app.use(createI18n(…)).',
}
const BY_PROPERTY: Record<string, string> = {
  route: ROUTER,
  router: ROUTER,
  store: BY_PACKAGE.vuex,
  t: BY_PACKAGE['vue-i18n'],
}
const OF_VUE =
  /^(attrs|data|el|emit|event|forceUpdate|nextTick|options|parent|props|refs|root|slots|style|watch)$/

/** What a compiled module looks for in its app. */
export function needsOfCode(code: string): string[] {
  const all = (pattern: RegExp) => [...code.matchAll(pattern)].map((match) => match[1])
  const own = importsOf(parseScript(code)).map(({ local }) => pascal(local ?? ''))
  const foreign = (pattern: RegExp) => all(pattern).filter((name) => !own.includes(pascal(name)))
  return [
    ...foreign(/resolveComponent\(["']([^"']+)["']\)/g).map((name) =>
      /^Router(Link|View)$/.test(pascal(name)) ? ROUTER : `The global component <${name}>.`,
    ),
    ...foreign(/resolveDirective\(["']([^"']+)["']\)/g).map((name) => `The directive v-${name}.`),
    ...all(/\b(?:_ctx|this)\.\$(\w+)/g)
      .filter((name) => !OF_VUE.test(name))
      .map((name) => BY_PROPERTY[name] ?? `The global property $${name}.`),
    ...all(/\binject\(["']([^"']+)["']\)/g).map((key) => `A value provided as "${key}".`),
    ...all(/import\.meta\.env\.(VITE_\w+)/g).map((name) => `The environment variable ${name}.`),
  ]
}

/** The plugins that the app installs from the packages that a component imports. */
export function needsOfPackages(app: App, packages: string[]): string[] {
  const entries = [...app.compiled.values()].filter((code) => /\bcreate(SSR)?App\(/.test(code))
  const plugins = entries.flatMap((code) =>
    importsOf(parseScript(code))
      .filter(({ specifier }) => packages.includes(packageOf(specifier)) && !BY_PACKAGE[specifier])
      .filter(({ local }) => code.match(/(?<=\.use\(\s*)[\w$]+/g)?.some((name) => name === local))
      .map(({ local, specifier }) => `${local} from ${specifier}`),
  )
  return [
    ...packages.flatMap((name) => BY_PACKAGE[name] ?? []),
    ...(plugins.length ? [`Plugins, set up as its own app does: ${plugins.join(', ')}.`] : []),
  ]
}

export function indexHtml(app: App): string {
  const file = join(app.server.config.root, 'index.html')
  return isFile(file)
    ? read(app, file)
        .toString()
        .replace(/<!--[^]*?-->/g, '')
    : ''
}

export const linkedStyles = (html: string): string[] =>
  (html.match(/<link\b[^>]*\brel=["']?stylesheet[^>]*>/g) ?? []).flatMap(
    (tag) => tag.match(/\bhref=["']([^"']+)/)?.[1] ?? [],
  )

export function needsOfPage(html: string): string[] {
  const classes = [...html.matchAll(/<(html|body)\b[^>]*\bclass=["']([^"']+)/g)]
  return [
    ...classes.map(([, tag, names]) => `class="${names}" on <${tag}>, where its styles use that.`),
    ...linkedStyles(html)
      .filter((href) => /^(https?:)?\/\//.test(href))
      .map((href) => `The stylesheet ${href}.`),
  ]
}
