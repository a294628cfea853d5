import { NAVIGATE_URL } from 'storybook/internal/core-events'
import type { StoryIndex } from 'storybook/internal/types'
import { addons } from 'storybook/preview-api'

export interface Page {
  group: string
  name: string
  /** The Markdown file that the page shows, from the repository's root. */
  source: string
  href: string
}

/** The docs pages, in the sidebar's order. */
export async function loadPages(): Promise<Page[]> {
  const { entries }: StoryIndex = await (await fetch('./index.json')).json()
  return Object.values(entries)
    .filter(({ type }) => type === 'docs')
    .map(({ id, title, importPath }) => ({
      group: title.split('/')[0],
      name: title.slice(title.lastIndexOf('/') + 1),
      source: sourceOf(importPath),
      href: `./?path=/docs/${id}`,
    }))
}

export const sourceOf = (importPath: string): string =>
  importPath
    .replace(/^.*\/guides\/(.+)\.mdx$/, 'docs/$1.md')
    .replace(/^.*(packages\/[^/]+)\/stories\/.*$/, '$1/README.md')

type Click = Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'preventDefault'>

/** Opens a page without a reload, which keeps the toolbar's choices. */
export function follow(event: Click, href: string): void {
  const isFramed = window.parent !== window
  if (!isFramed || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return
  event.preventDefault()
  addons.getChannel().emit(NAVIGATE_URL, href.replace('./', ''))
}
