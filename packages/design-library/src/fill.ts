import { walkLayers, type Layer } from '@mortise/design/internal'

/** A name holds no quote or bracket, and `?` only at its end, so a script's own `${a ? b : c}` is none. */
const PLACEHOLDER = /\$\{([^:{}\n?"`()[\]]*[^:{}\s"`()[\]]):([^{}\n]*)\}/g
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Top to bottom, and along a line from its start. */
export function textsIn(root: Layer): Layer[] {
  const texts: Layer[] = []
  walkLayers([root], (layer) => {
    if (layer.opacity > 0 && layer.text?.content.trim()) texts.push(layer)
    return layer.opacity > 0
  })
  const lines: Layer[][] = []
  for (const text of texts.sort((a, b) => a.box.y - b.box.y)) {
    const [first] = lines.at(-1) ?? []
    if (first && text.box.y < first.box.y + Math.min(first.box.height, text.box.height) / 2)
      lines.at(-1)!.push(text)
    else lines.push([text])
  }
  return lines.flatMap((line) => line.sort((a, b) => a.box.x - b.box.x))
}

/** So that a text stays a text where it is put: in markup, or in a string of the code. */
function escapeFor(before: string, text: string, platform = ''): string {
  const line = text.replace(/\s+/g, ' ').trim()
  const isInScript = before.lastIndexOf('<script') > before.lastIndexOf('</script')
  const isMarkup = /<[a-z]/i.test(before) && !isInScript
  if (isMarkup && !/(?<!=)'$/.test(before)) {
    const marks = before.endsWith("'") ? /[&<>"{}`']/g : /[&<>"{}`]/g
    return line.replace(marks, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)
  }
  const quote = /['"`](?=[^'"`]*$)/.exec(before)?.[0]
  const hasDollars = quote === '`' || /kotlin|compose|android|dart|flutter/i.test(platform)
  return line.replace(/[\\'"`<&$]/g, (mark) => {
    if ((isMarkup || isInScript) && (/[<&]/.test(mark) || (isMarkup && mark === '"')))
      return `\\u00${mark.charCodeAt(0).toString(16)}`
    return mark === '\\' || mark === quote || (mark === '$' && hasDollars) ? `\\${mark}` : mark
  })
}

export interface Filled {
  code: string
  /** The code's own texts that stayed, since the design has none for them. */
  sampleTexts: string[]
  /** The design's texts that found no place in the code. */
  unusedTexts: string[]
}

/** Where a text of the master may stand in code with no placeholders: alone between tags or quotes. */
const ALONE = /(?<=>\s*)[^<>\s](?:[^<>]*[^<>\s])?(?=\s*<)|(?<=["'])[^"'<>\n]+(?=["'])/g

function textsFor(keys: string[], texts: Layer[]): Map<string, Layer | undefined> {
  const found = new Map<string, Layer | undefined>(
    keys.map((key) => [key, texts.find(({ name }) => name === key) ?? texts[Number(key) - 1]]),
  )
  // A design tool renames a text's layer as it is edited. Those that are left over go in order.
  const lost = keys.filter((key) => !found.get(key) && Number.isNaN(Number(key)))
  const all = texts.filter((each) => ![...found.values()].includes(each))
  const spare =
    all.length > lost.length ? all.filter(({ text }) => /[\p{L}\p{N}]/u.test(text!.content)) : all
  if (lost.length === spare.length) lost.forEach((key, at) => found.set(key, spare[at]))
  return found
}

/** Sample code, with the texts that a layer of the design has. */
export function fillCode(sample: string, layer: Layer, platform?: string): Filled {
  const texts = textsIn(layer)
  const keys = [...new Set([...sample.matchAll(PLACEHOLDER)].map(([, key]) => key))]
  const found = textsFor(keys, texts)
  const [used, kept] = [new Set<Layer>(), new Set<string>()]
  function put(text: Layer, at: number): string {
    used.add(text)
    return escapeFor(sample.slice(0, at), text.text!.content, platform)
  }

  const code = keys.length
    ? sample.replace(PLACEHOLDER, (_, key: string, fallback: string, at: number) => {
        const text = found.get(key)
        if (!text) kept.add(fallback)
        return text ? put(text, at) : fallback
      })
    : sample.replace(ALONE, (own, at: number) => {
        const text = texts.find((each) => each.text!.original?.trim() === own)
        return text ? put(text, at) : own
      })
  const others = texts.filter((each) => !used.has(each)).map(({ text }) => text!.content.trim())
  return {
    code,
    sampleTexts: [...kept].filter(Boolean),
    unusedTexts: others.filter((each) => !code.includes(each)),
  }
}
