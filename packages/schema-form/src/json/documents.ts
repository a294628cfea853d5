// Finds what a reference names, in the schema or in the other documents that the app gave.
import type { Values } from '@mortise/validator'
import { getPath, isPlain, isRecord } from '@mortise/validator/values'

/** No request is ever made to it: it only gives relative addresses something to start from. */
const HOME = 'https://schema.invalid/root/'
const DATA = ['const', 'enum', 'default', 'example', 'examples']
const MAPS = ['properties', 'patternProperties', 'definitions', '$defs', 'schemas']

export interface Origin {
  /** For people: the document's name, and a JSON pointer. */
  at: string
  /** The address that its references start from. */
  base: string
  /** Up to draft-07, and in OpenAPI 3.0, a `$ref` hides the keywords beside it. */
  isOld: boolean
}

export const toPointer = (key: string | number): string =>
  `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export const keysOfPointer = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => unescaped(key).replaceAll('~1', '/').replaceAll('~0', '~'))

function addressOf(reference: string, base: string): [address: string, fragment: string] {
  const [address, ...fragment] = reference.split('#')
  const whole =
    address && URL.canParse(address, base) ? new URL(address, base).href : address || base
  return [whole, fragment.join('#')]
}

export class Documents {
  private readonly named = new Map<string, unknown>()
  private readonly origins = new Map<unknown, Origin>()

  constructor(root: Values, others: Record<string, unknown>) {
    this.add(root, '', HOME)
    const { base } = this.originOf(root)
    for (const [name, document] of Object.entries(others)) {
      this.add(document, name, addressOf(name, base)[0])
    }
  }

  private add(document: unknown, name: string, base: string): void {
    const { $schema = '', openapi = '', swagger } = isRecord(document) ? document : ({} as Values)
    this.named.set(base, document)
    this.index(document, {
      at: `${name}#`,
      base,
      isOld: /draft-0/.test(`${$schema}`) || /^3\.0/.test(`${openapi}`) || !!swagger,
    })
  }

  private index(value: unknown, above: Origin, isMap = false): void {
    if (!isPlain(value) || this.origins.has(value)) return
    const origin = { ...above }
    const id = isMap ? undefined : (value.$id ?? (origin.isOld ? value.id : undefined))
    if (typeof id === 'string') {
      const [address, fragment] = addressOf(id, above.base)
      if (!fragment) origin.base = address
      const name = fragment ? `${address}#${fragment}` : address
      if (!this.named.has(name)) this.named.set(name, value)
    }
    for (const anchor of isMap ? [] : [value.$anchor, value.$dynamicAnchor])
      if (typeof anchor === 'string') this.named.set(`${origin.base}#${anchor}`, value)
    this.origins.set(value, origin)
    for (const [key, inner] of Object.entries(value)) {
      if (isMap || !DATA.includes(key))
        this.index(
          inner,
          { ...origin, at: origin.at + toPointer(key) },
          !isMap && MAPS.includes(key),
        )
    }
  }

  originOf(schema: object): Origin {
    return this.origins.get(schema) ?? { at: '#', base: HOME, isOld: false }
  }

  resolve(reference: string, base: string): unknown {
    const [address, fragment] = addressOf(reference, base)
    return fragment && !fragment.startsWith('/')
      ? this.named.get(`${address}#${fragment}`)
      : getPath(this.named.get(address), keysOfPointer(fragment))
  }
}
