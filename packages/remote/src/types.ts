/** One hash for the file at `src`, or one for each file by its address, which may be relative to `src`. */
export type Integrity = string | Record<string, string>

export interface RemoteSource {
  /** The address of a `.vue` file, or of an ES module whose default export is a component. */
  src: string
  /** As a script's, such as `sha384-…`. With it, every file that is loaded needs one. */
  integrity?: Integrity
  /** The address of the CSS that belongs to a built module. */
  stylesheet?: string
  /** Milliseconds that loading may take. By default, 15,000. */
  timeout?: number
}

export interface RemoteProps extends RemoteSource {
  /** Props for the component, beside the attributes. For names that `MtRemote` has itself. */
  props?: Record<string, unknown>
}

export interface RemoteOptions {
  /** Where code may come from beside the page's own origin, such as `https://cdn.example.com`. */
  origins?: readonly string[]
  /** What remote code may import by name, beside `vue`. */
  modules?: Record<string, object>
}

export interface RemoteControlOptions extends RemoteSource {
  /** The props that a form's definition may set, and any of `name`, `placeholder`, `readonly` and `disabled` that it takes. */
  props?: readonly string[]
}

/** What a template ref to `MtRemote` offers. */
export interface RemoteInstance {
  /** What the remote component exposes, once it shows. */
  readonly component: unknown
  retry(): void
}
