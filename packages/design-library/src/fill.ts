import { walkLayers, type Layer } from '@mortise/design/internal'

const PLACEHOLDER = /\$\{([^:{}\n]+):([^{}\n]*)\}/g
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
function escapeFor(before: string, text: string): string {
  const line = text.replace(/\s+/g, ' ').trim()
  const isInScript = before.lastIndexOf('<script') > before.lastIndexOf('</script')
  const isMarkup = /<[a-z]/i.test(before) && !isInScript
  if (isMarkup && !/(?<!=)'$/.test(before)) {
    const marks = before.endsWith("'") ? /[&<>"{}']/g : /[&<>"{}]/g
    return line.replace(marks, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`)
  }
  const marks = isMarkup || isInScript ? /[\\'"`<&]|\$(?=\{)/g : /[\\'"`]|\$(?=\{)/g
  return line.replace(marks, (mark) =>
    /[<&]/.test(mark) || (isMarkup && mark === '"')
      ? `\\u00${mark.charCodeAt(0).toString(16)}`
      : `\\${mark}`,
  )
}

/** Code with no placeholders: a text of the master that stands alone between tags or quotes is replaced. */
function replaceOriginals(code: string, texts: Layer[]): string {
  return code.replace(
    /(?<=>\s*)[^<>\s](?:[^<>]*[^<>\s])?(?=\s*<)|(?<=["'])[^"'<>\n]+(?=["'])/g,
    (found, at) => {
      const text = texts.find((each) => each.text!.original?.trim() === found)?.text
      return text ? escapeFor(code.slice(0, at), text.content) : found
    },
  )
}

/** Sample code, with the texts that a layer of the design has. */
export function fillCode(code: string, layer: Layer): string {
  const texts = textsIn(layer)
  const keys = [...new Set([...code.matchAll(PLACEHOLDER)].map(([, key]) => key))]
  if (!keys.length) return replaceOriginals(code, texts)

  const found = new Map(
    keys.map((key) => [key, texts.find(({ name }) => name === key) ?? texts[Number(key) - 1]]),
  )
  // A design tool renames a text's layer as it is edited. Those that are left over go in order.
  const [lost, spare] = [
    keys.filter((key) => !found.get(key) && Number.isNaN(Number(key))),
    texts.filter((each) => ![...found.values()].includes(each)),
  ]
  if (lost.length === spare.length) lost.forEach((key, at) => found.set(key, spare[at]))

  return code.replace(PLACEHOLDER, (_, key: string, fallback: string, at: number) => {
    const text = found.get(key)?.text!.content
    return text === undefined ? fallback : escapeFor(code.slice(0, at), text)
  })
}
