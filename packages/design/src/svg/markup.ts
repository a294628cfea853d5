type Attributes = Record<string, string | number | false | undefined>

/** Also drops what XML cannot hold. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`)

/** `content` is markup. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  let start = `<${name}`
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) start += ` ${key}="${escapeXml(`${value}`)}"`
  return content ? `${start}>${content}</${name}>` : `${start}/>`
}

/** The gradients, clips and filters of one drawing, each written once. */
export class Definitions {
  readonly #ids = new Map<string, string>()

  constructor(private readonly prefix: string) {}

  /** Gives its id. */
  add(name: string, attributes: Attributes, content = ''): string {
    const markup = tag(name, attributes, content)
    if (!this.#ids.has(markup)) this.#ids.set(markup, `${this.prefix}${this.#ids.size}`)
    return this.#ids.get(markup)!
  }

  url(name: string, attributes: Attributes, content: string): string {
    return `url(#${this.add(name, attributes, content)})`
  }

  toString(): string {
    const all = [...this.#ids].map(([markup, id]) =>
      markup.replace(/^<\w+/, (start) => `${start} id="${escapeXml(id)}"`),
    )
    return all.length ? tag('defs', {}, all.join('')) : ''
  }
}
