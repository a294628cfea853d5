export type Globals = Partial<Record<'theme' | 'size' | 'density' | 'direction' | 'locale', string>>

/** Matches once a story has rendered. */
export const STORY_CONTENT = '#storybook-root .story > *'

export function storyPath(id: string, globals: Globals = {}): string {
  // The panel's own axe run would collide with a test's.
  const pairs = Object.entries({ ...globals, 'a11y.manual': '!true' })
  return `/iframe.html?id=${id}&globals=${pairs.map((pair) => pair.join(':')).join(';')}`
}
