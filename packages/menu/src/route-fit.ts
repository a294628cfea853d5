import type { Link } from '@mortise/utils/internal'

/** A fit of this or more means the page itself. */
export const SAME_PAGE = 1

const withSlash = (path: string): string => path.replace(/\/?$/, '/')

/** 0 for a link to elsewhere. A link to above the current page fits better the nearer it is. */
export function routeFit(link: Link): number {
  const [own, current] = [link.route(), link.currentRoute()]
  if (!own || !current) return 0
  if (own.fullPath === current.fullPath) return SAME_PAGE + 2
  const [path, here] = [withSlash(own.path), withSlash(current.path)]
  if (path === here) return own.fullPath === own.path ? SAME_PAGE + 1 : SAME_PAGE
  return path !== '/' && here.startsWith(path) ? path.length / here.length : 0
}
