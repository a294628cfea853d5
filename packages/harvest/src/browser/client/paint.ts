// The leaves that one element, or pseudo-element, paints by its own styles.
import type { Box, Leaf } from '@mortise/design'
import { firstColorIn, toColor } from './colors'

type Style = CSSStyleDeclaration

const ICON = 64
const ICON_FONT = /awesome|icon|symbols/i

export const pictureKind = ({ width, height }: Box): Leaf['kind'] =>
  Math.max(width, height) <= ICON ? 'icon' : 'image'

/** A computed length: pixels, a percentage of `whole`, or a `calc()` of both. */
function lengthOf(css: string, whole: number): number {
  const terms = css.replace(/- /g, '-').match(/-?[\d.]+(%|px)/g) ?? []
  return terms.reduce(
    (sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1),
    0,
  )
}

/** A background that is smaller than its element, such as a select's arrow, has a place of its own. */
function backgroundBox(box: Box, style: Style): Box {
  const first = (css: string): string => css.split(',')[0]
  const [across, down = across] = first(style.backgroundSize).split(' ')
  const width = lengthOf(across, box.width) || lengthOf(down, box.height)
  if (!width || !style.backgroundRepeat.startsWith('no-repeat')) return box
  const height = lengthOf(down, box.height) || width
  const offset = (css: string, room: number): number =>
    /^(right|bottom)/.test(css) ? room - lengthOf(css, room) : lengthOf(css, room)
  return {
    x: box.x + offset(first(style.backgroundPositionX), box.width - width),
    y: box.y + offset(first(style.backgroundPositionY), box.height - height),
    width,
    height,
  }
}

export function paintOf(box: Box, style: Style, opacity: number): Leaf[] {
  const { x, y, width, height } = box
  const color =
    toColor(style.backgroundColor, opacity) ?? firstColorIn(style.backgroundImage, opacity)
  if (style.maskImage?.includes('url('))
    return color ? [{ kind: pictureKind(box), ...box, color }] : []

  const sides = ['top', 'right', 'bottom', 'left'].flatMap((side, at): Leaf[] => {
    const thick = parseFloat(style.getPropertyValue(`border-${side}-width`))
    const color = thick
      ? toColor(style.getPropertyValue(`border-${side}-color`), opacity)
      : undefined
    const line =
      at % 2
        ? { x: at === 1 ? x + width - thick : x, y, width: thick, height }
        : { x, y: at ? y + height - thick : y, width, height: thick }
    return color ? [{ kind: 'box', ...line, color }] : []
  })
  const isFramed = sides.length > 2
  const borderColor = isFramed ? sides[0].color : firstColorIn(style.boxShadow, opacity)
  const corners = [style.borderTopLeftRadius, style.borderBottomRightRadius]
  const radius = Math.min(
    Math.max(...corners.map((each) => lengthOf(each, width))),
    width / 2,
    height / 2,
  )
  const leaves: Leaf[] =
    color || borderColor ? [{ kind: 'box', ...box, color, borderColor, radius }] : []
  if (!isFramed) leaves.push(...sides)
  if (style.backgroundImage.includes('url(')) {
    const picture = backgroundBox(box, style)
    leaves.push({ kind: pictureKind(picture), ...picture })
  }
  return leaves
}

export function textLeaf(text: string, box: Box, style: Style, opacity: number): Leaf[] {
  const color = toColor(style.color, opacity)
  const fontSize = parseFloat(style.fontSize)
  if (!color || !fontSize || !text.trim()) return []
  if (ICON_FONT.test(style.fontFamily.split(',')[0]) || /^\p{Co}+$/u.test(text.trim()))
    return [{ kind: 'icon', ...box, color }]
  return [{ kind: 'text', ...box, color, fontSize, fontWeight: +style.fontWeight }]
}

function contentOf({ x, y, width, height }: Box, style: Style): Box {
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map(
    (side) =>
      parseFloat(style.getPropertyValue(`padding-${side}`)) +
      parseFloat(style.getPropertyValue(`border-${side}-width`)),
  )
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom }
}

/** A field's text has no node to measure, so its width is estimated. */
export function fieldText(
  field: HTMLInputElement,
  box: Box,
  style: Style,
  opacity: number,
): Leaf[] {
  const text = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text : field.value
  const shown = text || field.placeholder || ''
  const content = contentOf(box, style)
  const size = parseFloat(style.fontSize)
  const [width, height] = [Math.min(content.width, shown.length * size * 0.52), size * 1.25]
  const place = {
    x: content.x + (style.textAlign === 'center' ? (content.width - width) / 2 : 0),
    y: content.y + (field.localName === 'textarea' ? 0 : (content.height - height) / 2),
    width,
    height,
  }
  return textLeaf(shown, place, text ? style : getComputedStyle(field, '::placeholder'), opacity)
}

/** A pseudo-element has no box to ask for, and an app's page must not be changed to find one. */
function pseudoBox(element: Element, style: Style, isBefore: boolean, text: string): Box {
  const size = parseFloat(style.fontSize)
  const px = (css: string): number => parseFloat(css) || 0
  const edges = contentOf({ x: 0, y: 0, width: 0, height: 0 }, style)
  const [across, down] = style.boxSizing === 'border-box' ? [0, 0] : [-edges.width, -edges.height]
  const width = (px(style.width) || text.length * size * 0.7) + across
  const height = (px(style.height) || (text ? size : 0)) + down
  const own = getComputedStyle(element)
  if (style.position === 'absolute') {
    const parent = (own.position === 'static' && (element as HTMLElement).offsetParent) || element
    const { x, y } = parent.getBoundingClientRect()
    const { e, f } = new DOMMatrix(style.transform)
    return {
      x: x + parent.clientLeft + px(style.left) + px(style.marginLeft) + e,
      y: y + parent.clientTop + px(style.top) + px(style.marginTop) + f,
      width,
      height,
    }
  }
  const content = contentOf(element.getBoundingClientRect(), own)
  const isBlock = style.display === 'block' && !/flex|grid/.test(own.display)
  return {
    x:
      content.x +
      (isBefore || isBlock ? px(style.marginLeft) : content.width - width - px(style.marginRight)),
    y: content.y + (content.height - height) * (isBlock ? +!isBefore : 0.5),
    width,
    height,
  }
}

export function pseudoPaint(element: Element, name: '::before' | '::after', above: number): Leaf[] {
  const style = getComputedStyle(element, name)
  if (
    /^(none|normal)$/.test(style.content) ||
    style.display === 'none' ||
    style.visibility !== 'visible'
  )
    return []
  const text = style.content.startsWith('counter')
    ? '1'
    : (/^"([^"]*)"/.exec(style.content)?.[1] ?? '').trim()
  const [box, opacity] = [
    pseudoBox(element, style, name === '::before', text),
    above * +style.opacity,
  ]
  const size = parseFloat(style.fontSize)
  const [width, height] = [
    Math.min(box.width, text.length * size * 0.7),
    Math.min(box.height, size * 1.25),
  ]
  const middle = {
    x: box.x + (box.width - width) / 2,
    y: box.y + (box.height - height) / 2,
    width,
    height,
  }
  return [...paintOf(box, style, opacity), ...textLeaf(text, middle, style, opacity)]
}
