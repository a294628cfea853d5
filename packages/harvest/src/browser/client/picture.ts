import { domToCanvas } from 'modern-screenshot'
import { ancestors, MAX_SIDE, type Sight } from './sight'

function drawText(context: CanvasRenderingContext2D, node: Node): void {
  const range = document.createRange()
  range.selectNode(node)
  const { x, y, height } = range.getBoundingClientRect()
  const { fontStyle, fontWeight, fontSize, fontFamily, color } = getComputedStyle(
    node.parentElement!,
  )
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`
  context.fillStyle = color
  context.textBaseline = 'middle'
  context.fillText(node.textContent!.trim(), x, y + height / 2)
}

/** A PNG in base64 of a component alone, on the colour behind it, drawn from a copy of its nodes. */
export async function picture({ roots, box }: Sight): Promise<string> {
  const canvas = document.createElement('canvas')
  canvas.width = Math.min(Math.ceil(box.width), MAX_SIDE)
  canvas.height = Math.min(Math.ceil(box.height), MAX_SIDE)
  const context = canvas.getContext('2d')!
  const behind = ancestors(roots[0]).map((each) => getComputedStyle(each).backgroundColor)
  for (const color of ['#fff', ...behind.reverse()]) {
    context.fillStyle = color
    context.fillRect(0, 0, canvas.width, canvas.height)
  }
  context.translate(-box.x, -box.y)
  const options = {
    // A theme has thousands of custom properties, and the computed values have them applied.
    includeStyleProperties: [...getComputedStyle(document.body)].filter(
      (name) => !name.startsWith('--'),
    ),
  }
  // Measured at once, since the developer may scroll while the copies are drawn.
  const places = roots.map((root) => root instanceof Element && root.getBoundingClientRect())
  for (const [index, root] of roots.entries()) {
    const place = places[index]
    if (!place) drawText(context, root)
    else if (place.width >= 1 && place.height >= 1) {
      const { x, y, width, height } = place
      const style = { margin: '0', inset: 'auto', transform: 'none', translate: 'none' }
      context.drawImage(await domToCanvas(root, { ...options, width, height, style }), x, y)
    }
  }
  return canvas.toDataURL().split(',')[1]
}
