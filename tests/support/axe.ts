import { createRequire } from 'node:module'

export const AXE_PATH = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

/** Runs in a page that has loaded axe, so it can use nothing from around it. */
export async function findViolations(): Promise<string[]> {
  const finite = document
    .getAnimations()
    .filter((each) => each.effect?.getTiming().iterations === 1)
  await Promise.allSettled(finite.map((each) => each.finished))
  const { axe } = window as unknown as { axe: typeof import('axe-core') }
  // A story is part of a page, so it has no landmarks or first heading of its own.
  const off = ['region', 'landmark-one-main', 'page-has-heading-one']
  const rules = Object.fromEntries(off.map((rule) => [rule, { enabled: false }]))
  const { violations } = await axe.run('body', { rules, resultTypes: ['violations'] })
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  )
}
