import type { AppFile } from './read/app-file'

/** What is known of the app as a whole. Each step of the move adds to it. */
export class App {
  /** Tags, services and directives that stay Element's somewhere, without their `el-`. */
  readonly kept = new Set<string>()
  /** Components of which it needs only the stylesheet. */
  readonly styled = new Set<string>()
  /** Tags that the app gives as text, to be looked up at run time. */
  readonly named = new Set<string>()
  /** Those that it registers by itself. */
  readonly registered = new Set<string>()
  /** It puts names together, or another library takes tags from it: any tag may be needed. */
  needsEveryTag = false
  /** Something else still comes from the package, such as a type or a Sass file. */
  needsPackage = false
  /** Such as `$message`. */
  readonly globals = new Set<string>()
  /** The paths of Element's locales that it imported. */
  readonly locales = new Set<string>()
  /** Classes that start with `el-`, and that its own markup has. */
  readonly ownClasses = new Set<string>()
  readonly variables = { set: new Set<string>(), read: new Set<string>() }
  /** It takes components in a way that hides which. */
  needsEveryStyle = false
  /** A control of its own injects Element's form. */
  readsFormContext = false
  hasResolver = false
  /** It registers all of Element with `app.use`. */
  hasPlugin = false
  /** It registers single components. */
  registersByHand = false
  /** New files, by path. */
  readonly added = new Map<string, string>()

  constructor(readonly files: AppFile[]) {}

  has(tag: string): boolean {
    return this.files.some(({ uses }) => uses.some((use) => use.tag === tag))
  }

  get keepsElement(): boolean {
    return this.needsEveryTag || this.needsEveryStyle || this.kept.size > 0
  }
}
