// Taken before a flow can replace it with its own clock.
const nextFrame = requestAnimationFrame.bind(window)

/** The middle of an element, once it is in view, at rest and under nothing else. */
export async function aimAt(element: HTMLElement): Promise<[x: number, y: number]> {
  const middle = (): [number, number] => {
    const { x, y, width, height } = element.getBoundingClientRect()
    return [Math.round(x + width / 2), Math.round(y + height / 2)]
  }
  const isHit = (): boolean => {
    const top = document.elementFromPoint(...middle())
    // A label's text and its control may lie over each other, and a click on either is the same.
    return (element.closest('label') ?? element).contains(top)
  }

  if (!isHit()) element.scrollIntoView({ block: 'center', behavior: 'instant' })
  const before = middle()
  await new Promise((resolve) => nextFrame(() => nextFrame(resolve)))
  if (`${before}` !== `${middle()}`) throw new Error('The element is moving')
  if (!isHit()) throw new Error('The element is hidden, or under another')
  return before
}
