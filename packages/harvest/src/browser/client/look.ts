// A page's side of the comparison. @mortise/design reads the same leaves from a design.
import type { Box, Leaf, Look } from '@mortise/design'
import { toColor } from './colors'
import { fieldText, paintOf, pictureKind, pseudoPaint, textLeaf } from './paint'

const MOST_LEAVES = 400
/** What is put further off the page than this is there for screen readers alone. */
const OFF_PAGE = 100

interface Surroundings {
  clip: Box
  opacity: number
  /** The texts of one block are one leaf, as they are one layer in a design. */
  block: { text?: Leaf }
}

function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)]
  const width = Math.min(a.x + a.width, b.x + b.width) - x
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y }
}

function around(boxes: Box[]): Box {
  const [x, y] = [Math.min(...boxes.map(({ x }) => x)), Math.min(...boxes.map(({ y }) => y))]
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y }
}

function boxOf(measured: Element | Range): Box {
  const { x, y, width, height } = measured.getBoundingClientRect()
  return { x, y, width, height }
}

function ownLeaves(
  element: Element,
  box: Box,
  style: CSSStyleDeclaration,
  opacity: number,
): Leaf[] {
  if (element.matches('svg'))
    return [{ kind: pictureKind(box), ...box, color: toColor(style.color, opacity) }]
  if (element.matches('img,canvas,video,iframe,object'))
    return [{ kind: box.width > 32 ? 'image' : 'icon', ...box }]
  const isDrawn = element.matches('progress,meter,[type=checkbox],[type=radio],[type=range]')
  if (isDrawn && style.appearance !== 'none')
    return [
      {
        kind: 'box',
        ...box,
        borderColor: '#767676',
        radius: element.matches('[type=radio]') ? box.width / 2 : 2,
      },
    ]
  const isField = !isDrawn && element.matches('input,textarea,select')
  return [
    ...paintOf(box, style, opacity),
    ...(isField ? fieldText(element as HTMLInputElement, box, style, opacity) : []),
  ]
}

function leavesOf(roots: Node[]): Leaf[] {
  const leaves: Leaf[] = []
  const range = new Range()
  const cut = (found: Leaf[], clip: Box): Leaf[] =>
    found
      .map((leaf) => ({ ...leaf, ...overlap(leaf, clip) }))
      .filter(({ width, height }) => Math.min(width, height) >= 0.5 && Math.max(width, height) > 2)

  function visitText(node: Text, { clip, opacity, block }: Surroundings): void {
    const style = getComputedStyle(node.parentElement!)
    if (style.visibility !== 'visible') return
    range.selectNode(node)
    const [leaf] = cut(textLeaf(node.data, boxOf(range), style, opacity), clip)
    if (leaf?.kind === 'text' && block.text?.fontSize === leaf.fontSize)
      Object.assign(block.text!, around([block.text!, leaf]))
    else if (leaf) leaves.push((block.text = leaf))
  }

  function visit(node: Node, above: Surroundings): void {
    if (leaves.length >= MOST_LEAVES) return
    if (node instanceof Text && node.data.trim()) visitText(node, above)
    if (!(node instanceof Element)) return
    const style = getComputedStyle(node)
    const opacity = above.opacity * +style.opacity
    const isClippedAway =
      style.clipPath === 'inset(50%)' || /^rect\((\dpx,? ?){4}\)/.test(style.clip)
    if (style.display === 'none' || opacity < 0.03 || isClippedAway) return
    const box = boxOf(node)
    const outer = style.position === 'fixed' ? page() : above.clip
    const isInline = /^(inline|contents)$/.test(style.display)
    const clip = style.overflow === 'visible' || isInline ? outer : overlap(box, outer)
    if (style.visibility === 'visible')
      leaves.push(...cut(ownLeaves(node, box, style, opacity), outer))
    if (node.matches('svg,select,textarea,img,video,canvas')) return
    const inner = { clip, opacity, block: isInline ? above.block : {} }
    const children = node.matches('details:not([open])')
      ? node.querySelectorAll(':scope > summary')
      : (node.shadowRoot ?? node).childNodes
    leaves.push(...cut(pseudoPaint(node, '::before', opacity), clip))
    for (const child of children) visit(child, inner)
    leaves.push(...cut(pseudoPaint(node, '::after', opacity), clip))
    if (!isInline) above.block.text = undefined
  }

  const start = { clip: page(), opacity: 1, block: {} }
  for (const root of roots) if (isShown(root)) visit(root, start)
  return leaves
}

const page = (): Box => ({ x: -scrollX - OFF_PAGE, y: -1e6, width: 1e5, height: 2e6 })

const isShown = (root: Node): boolean =>
  root.parentElement?.checkVisibility({ opacityProperty: true }) ||
  getComputedStyle(root.parentElement ?? document.body).display === 'contents'

/** `box` is where it shows, in the viewport. Gives nothing where nothing shows. */
export function lookOf(roots: Node[]): { look: Look; box: Box } | undefined {
  const found = leavesOf(roots)
  if (!found.length) return
  const box = around(found)
  const round = (value: number): number => Math.round(value * 10) / 10
  const leaves = found.map((leaf) => ({
    ...leaf,
    x: round(leaf.x - box.x),
    y: round(leaf.y - box.y),
    width: round(leaf.width),
    height: round(leaf.height),
  }))
  return { box, look: { width: round(box.width), height: round(box.height), leaves } }
}
