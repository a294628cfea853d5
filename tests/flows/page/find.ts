import { queryAllByLabelText, queryAllByRole, queryAllByText } from '@testing-library/dom'

/** One step of a search. Each step looks inside what the one before it found. */
export type Query =
  | { role: string; name?: string | { source: string } }
  | { label: string }
  | { text: string }
  | { css: string }
  | { index: number }

export const isVisible = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) &&
  element.getBoundingClientRect().height > 0

function search(roots: HTMLElement[], query: Query): HTMLElement[] {
  if ('index' in query) return [roots.at(query.index) ?? []].flat()
  return roots.flatMap((root) => {
    if ('css' in query) return [...root.querySelectorAll<HTMLElement>(query.css)]
    if ('text' in query) return queryAllByText(root, query.text).filter(isVisible)
    if ('label' in query) return queryAllByLabelText(root, query.label).filter(isVisible)
    const { role, name } = query
    return queryAllByRole(root, role, {
      name: typeof name === 'object' ? new RegExp(name.source) : name,
    })
  })
}

export const findAll = (queries: Query[]): HTMLElement[] => queries.reduce(search, [document.body])

export function findOne(queries: Query[]): HTMLElement {
  const found = findAll(queries)
  if (found.length !== 1) throw new Error(`${found.length} elements match`)
  return found[0]
}
