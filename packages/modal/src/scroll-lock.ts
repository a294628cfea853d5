import { onPage } from '@mortise/utils/internal'

function setStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const before = style.getPropertyValue(name)
  style.setProperty(name, value)
  return () => style.setProperty(name, before)
}

function lock(): (() => void)[] {
  const { documentElement: html, body } = document
  const hasScrollbar = innerWidth > html.clientWidth
  // The window scrolls as <html> says, or else as <body> does. Hiding the overflow of the other
  // would make a second scroller, in which sticky headers jump.
  const { overflowX, overflowY } = getComputedStyle(html)
  const scroller = overflowX === 'visible' && overflowY === 'visible' ? body : html
  return [
    setStyle(scroller, 'overflow-x', 'hidden'),
    setStyle(scroller, 'overflow-y', 'hidden'),
    // Unlike padding, a gutter also keeps what is fixed in its place.
    ...(hasScrollbar ? [setStyle(html, 'scrollbar-gutter', 'stable')] : []),
  ]
}

/** Keeps the page from scrolling until every caller has called its result. */
export function lockScroll(): () => void {
  const state = onPage('scroll-lock', () => ({ holders: 0, undo: [] as (() => void)[] }))
  if (!state.holders++) state.undo = lock()
  return () => {
    if (!--state.holders) for (const undo of state.undo) undo()
  }
}
