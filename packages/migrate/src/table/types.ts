/**
 * Names, with spaces between: `prop`, `prop=value`, `@event` or `#slot`. For a service, the keys
 * of its options.
 */
export type Names = string

/** What a condition in the table may ask of one tag in an app. */
export interface Usage {
  /** Whether it has the prop or `@listener`, other than as `false`. */
  has(name: string): boolean
  /** A prop's value, where the code gives it as plain text. */
  text(name: string): string | undefined
  /** Whether a tag of that name stands anywhere inside it. */
  holds(tag: string): boolean
  /** Its code, children included. */
  readonly code: string
  /** Whether it stands anywhere inside a tag of that name. */
  isIn(tag: string): boolean
  /** The nearest Element tag around it. */
  readonly parent?: Usage
}

/** A prop that brings Element's default back. */
export interface Default {
  prop: string
  /** As JavaScript. */
  value: string | ((usage: Usage) => string | undefined)
  when?(usage: Usage): boolean
  /** Without it, the model gets other values. */
  changesValues?: boolean
}

export interface Check {
  /** `functionOf` gives the code of the function that a prop names, where the file has it. */
  when(usage: Usage, functionOf: (prop: string) => string | undefined): boolean
  subject: string
  advice: string
  /** The tag no longer works. */
  needsEdit?: boolean
}

/** What both components and services may lack. */
export interface Gaps {
  /** Removed, since Mortise does the job anyway. */
  needless?: Names
  /** Removed and listed: only the look changes. */
  cosmetic?: Names
  /** Left in place and listed, with this advice. */
  lacks?: Record<Names, string>
}

export interface Difference extends Gaps {
  /** For the guide: what no prop brings back. */
  differs?: string
  defaults?: Default[]
  renamed?: Record<string, string>
  /** With any of these the tag stays Element's, and works as before. */
  stays?: Names
  /** Typed more strictly than Element's. In TypeScript these get `any`, so that the app still compiles. */
  stricter?: Names
  /** Listed where a tag meets the condition. */
  checks?: Check[]
  /** All that a template ref offers. */
  members?: Names
  /** The type of a template ref, where `InstanceType` cannot give it. */
  instance?: string
  /** The tags that it needs around it, of the same library. */
  partOf?: Names
}

export interface Service extends Gaps {
  differs?: string
  members: Names
}

export const listOf = (names: Names = ''): string[] => names.split(' ').filter(Boolean)
