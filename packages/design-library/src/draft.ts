import { walkLayers, type Design, type Layer } from '@mortise/design'
import { isTransparent } from './annotate'
import { textsIn } from './fill'
import type { Library, LibraryEntry } from './types'

const MOST_TEXTS = 6

function tagOf(name: string): string {
  const tag = (name.match(/[\p{L}\p{N}]+/gu) ?? [])
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')
  return /^[A-Z]/.test(tag) ? tag : `Component${tag}`
}

function codeOf(master: Layer, tag: string): string {
  const slots = textsIn(master)
    .slice(0, MOST_TEXTS)
    .map(
      ({ text }, at) =>
        `\${${at + 1}:${text!.content
          .replace(/[\s{}<>&"]+/g, ' ')
          .trim()
          .slice(0, 60)}}`,
    )
  if (!slots.length) return `<${tag} />`
  return slots.length > 1
    ? `<${tag}>\n  ${slots.join('\n  ')}\n</${tag}>`
    : `<${tag}>${slots[0]}</${tag}>`
}

/** A name such as `acme:button`, `<Button>` or `Button()`. Kits have other clear layers, for bounds and hit areas. */
const markerOf = ({ children }: Layer): string | undefined =>
  children.find(
    (each) => isTransparent(each) && /^[\w-]+:[\w/-]+$|^<.+>$|^\w+\(.*\)$/.test(each.name),
  )?.name

/** An entry for each master of a design kit. Its code is a start, and its docs are to be filled in. */
export function draftLibrary(kit: Design): Library {
  const entries = new Map<string, LibraryEntry>()
  for (const page of kit.pages) {
    walkLayers(page.layers, (layer) => {
      if (layer.kind !== 'master') return
      const { key: id, name: whole = '' } = layer.symbol!
      const [first = 'Unnamed', ...rest] = whole
        .split('/')
        .map((part) => part.trim())
        .filter(Boolean)
      const [group, name] = rest.length ? [first, rest.join('/')] : [page.name, first]
      const key = JSON.stringify([group, name])
      const code = codeOf(layer, tagOf(whole))
      if (!entries.has(key))
        entries.set(key, {
          group,
          name,
          platform: 'vue',
          code,
          docs: '',
          marker: markerOf(layer),
          symbols: [],
        })
      entries.get(key)!.symbols!.push({ id, name: whole })
    })
  }
  return { entries: [...entries.values()] }
}
