/** A symbol's id in its library, a Figma component's key, or a master's name. */
export type SymbolReference = string | { id?: string; name?: string }

export interface LibraryEntry {
  group?: string
  name: string
  /** Entries that differ only in this are one component. */
  platform?: string
  /** Sample code. `${LAYER:Default}` takes the text of the layer with that name or number. */
  code?: string
  /** An http or https address, or a relative one. */
  docs?: string
  /** A name for its marker layer, beside the code itself. */
  marker?: string
  symbols?: SymbolReference[]
}

export interface Library {
  name?: string
  entries: LibraryEntry[]
  /** Colours and font sizes, by the name of their token. */
  tokens?: Record<string, string>
}

export interface Component {
  group?: string
  name: string
  samples: Pick<LibraryEntry, 'platform' | 'code' | 'docs'>[]
}

export interface Finding {
  /** The layer's id. */
  layer: string
  /** Its place in `components`. */
  component: number
  by: 'marker' | 'symbol' | 'name'
  /** It stands inside another finding. */
  isNested: boolean
}

export interface Suggestion {
  name: string
  project: string
  path?: string
  score: number
  reason: string
}

/** A part of the design that is no component of the library. */
export interface Unmatched {
  layer: string
  suggestion?: Suggestion
}

export interface Annotations {
  /** Those that were found. */
  components: Component[]
  findings: Finding[]
  unmatched: Unmatched[]
  tokens: Record<string, string>
}
