import type { Look } from '@mortise/design'

/** One way that a component looks. */
export interface Variant {
  look: Look
  /** A PNG of the component alone, in base64. */
  screenshot: string
  /** The route or the story where it was seen. */
  route: string
  /** Those of its props there that JSON can hold. */
  props?: Record<string, unknown>
}

export interface SourceFile {
  /** Relative to the project, with forward slashes. */
  path: string
  /** In base64. */
  content: string
}

/** A component's own file, and all that it needs. */
export interface Source {
  /** They import each other by relative paths, and leave nothing to an auto-import. */
  files: SourceFile[]
  /** The path, among `files`, of the app's global styles as plain CSS. */
  globalStyle?: string
  /** Those of `files` that need a preprocessor, once more with their styles as plain CSS. */
  plain?: SourceFile[]
  /** The packages that they import, with their ranges. */
  dependencies: Record<string, string>
  /** What an app must still provide, such as a store or a router, as sentences. */
  needs: string[]
}

export interface HarvestedComponent {
  project: string
  name: string
  /** Of its file, relative to the project. Absent for a component of an installed library. */
  path?: string
  source?: Source
  variants: Variant[]
}

export interface PluginOptions {
  /** By default, the name in the app's package.json. */
  project?: string
  /** The catalogue's address. By default, `http://127.0.0.1:6116`. */
  catalog?: string
  /** The catalogue's token, where it demands one. It never reaches the page. */
  token?: string
}

export interface HarvestOptions {
  /** The app's folder. */
  root: string
  /** Paths or hash routes, below the app's base. With `storybook`, parts of story ids. */
  routes?: string[]
  /** Visits the stories of the project's Storybook. */
  storybook?: boolean
  /** By default, the name in the app's package.json. */
  project?: string
  /** A module whose default export gets the Playwright page first, to sign in. */
  before?: string
  /** Lets the page reach servers other than the app's own. */
  allowOutside?: boolean
  /** Called after each route for what is new there, with all the variants found so far. */
  onComponent(component: HarvestedComponent): Promise<void>
  onProgress?(line: string): void
}

export interface HarvestResult {
  components: number
  problems: string[]
}
