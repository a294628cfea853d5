// Runs in the page, so it can use nothing from around it.

export interface Part {
  kind: 'box' | 'text' | 'picture'
  frame: { x: number; y: number; width: number; height: number }
  /** Red, green, blue and opacity, each from 0 to 1. */
  color?: number[]
  border?: { color: number[]; width: number }
  radii?: number[]
  text?: string
  font?: { size: number; weight: number; lineHeight: number; isCentered: boolean }
  /** Of a picture, the value of its element's `data-picture`. */
  picture?: string
}

/** What a rendered sample is made of, back to front. */
export function trace(root: Element): Part[] {
  const parts: Part[] = []
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
  const rgba = (css: string): number[] => {
    canvas.clearRect(0, 0, 1, 1)
    canvas.fillStyle = css
    canvas.fillRect(0, 0, 1, 1)
    return [...canvas.getImageData(0, 0, 1, 1).data].map((part) => part / 255)
  }
  const frameOf = ({ x, y, width, height }: DOMRect): Part['frame'] => ({
    x: x + scrollX,
    y: y + scrollY,
    width,
    height,
  })

  function addText(
    text: string,
    box: DOMRect,
    style: CSSStyleDeclaration,
    color = style.color,
  ): void {
    const size = parseFloat(style.fontSize)
    const lineHeight = parseFloat(style.lineHeight) || size * 1.25
    const height = Math.max(1, Math.round(box.height / lineHeight)) * lineHeight
    const frame = { ...frameOf(box), height }
    frame.y += (box.height - height) / 2
    const isCentered = style.textAlign === 'center'
    parts.push({
      kind: 'text',
      frame,
      text,
      color: rgba(color),
      font: { size, weight: +style.fontWeight, lineHeight, isCentered },
    })
  }

  function addBox(frame: Part['frame'], style: CSSStyleDeclaration): void {
    const { x, y, width, height } = frame
    const sides = ['top', 'right', 'bottom', 'left'].map((side) => ({
      color: rgba(style.getPropertyValue(`border-${side}-color`)),
      width: parseFloat(style.getPropertyValue(`border-${side}-width`)),
    }))
    const isFramed = sides.every((side) => side.width && side.color[3])
    const radii = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => {
      const radius = style.getPropertyValue(`border-${corner}-radius`)
      return Math.min(
        parseFloat(radius) * (radius.includes('%') ? width / 100 : 1),
        width / 2,
        height / 2,
      )
    })
    const color = rgba(style.backgroundColor)
    if (color[3] || isFramed)
      parts.push({ kind: 'box', frame, color, radii, border: isFramed ? sides[0] : undefined })
    if (isFramed) return
    sides.forEach(({ color, width: thick }, at) => {
      const line =
        at % 2
          ? { x: at === 1 ? x + width - thick : x, y, width: thick, height }
          : { x, y: at ? y + height - thick : y, width, height: thick }
      if (thick && color[3]) parts.push({ kind: 'box', frame: line, color })
    })
  }

  function addField(field: HTMLInputElement, box: DOMRect, style: CSSStyleDeclaration): void {
    const text = field.value || field.placeholder
    const [left, top] = [parseFloat(style.paddingLeft), parseFloat(style.paddingTop)]
    const y = field.localName === 'textarea' ? box.y + top : box.y + box.height / 2 - 10
    const color = field.value ? style.color : getComputedStyle(field, '::placeholder').color
    if (text) addText(text, new DOMRect(box.x + left, y, box.width - left * 2, 20), style, color)
  }

  /** A pseudo-element has no box to ask for, so an element stands in for it a moment. */
  function addPseudo(element: Element, name: '::before' | '::after'): void {
    const style = getComputedStyle(element, name)
    if (style.content === 'none' || style.display === 'none') return
    const stand = document.createElement('span')
    for (const property of style)
      stand.style.setProperty(property, style.getPropertyValue(property))
    stand.textContent = /^"([^"]*)"/.exec(style.content)?.[1] ?? ''
    const hiding = document.head.appendChild(document.createElement('style'))
    hiding.textContent = `[data-traced]${name} { display: none !important }`
    element.toggleAttribute('data-traced', true)
    element[name === '::before' ? 'prepend' : 'append'](stand)
    visit(stand)
    stand.remove()
    hiding.remove()
    element.removeAttribute('data-traced')
  }

  function visit(node: Node): void {
    if (node instanceof Text && node.data.trim()) {
      const range = new Range()
      range.selectNode(node)
      addText(
        node.data.trim(),
        range.getBoundingClientRect(),
        getComputedStyle(node.parentElement!),
      )
    }
    if (!(node instanceof Element)) return
    const [style, box] = [getComputedStyle(node), node.getBoundingClientRect()]
    const isHidden =
      style.display === 'none' || style.visibility === 'hidden' || style.opacity === '0'
    if (isHidden || node.matches('.mt-hidden')) return
    if (
      node.matches('svg,img,[type=checkbox],[type=radio],[type=range]') ||
      style.backgroundImage !== 'none'
    ) {
      const picture = `${document.querySelectorAll('[data-picture]').length}`
      node.setAttribute('data-picture', picture)
      if (box.width && box.height) parts.push({ kind: 'picture', frame: frameOf(box), picture })
      return
    }
    if (box.width && box.height) addBox(frameOf(box), style)
    if (node.matches('input,textarea')) return addField(node as HTMLInputElement, box, style)
    addPseudo(node, '::before')
    ;[...node.childNodes].forEach(visit)
    addPseudo(node, '::after')
  }

  visit(root)
  return parts
}
