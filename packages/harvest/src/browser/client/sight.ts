import type { Box, Look } from '@mortise/design'
import { keyOf, MAX_VARIANTS, withoutSecrets, type Sighting } from '../../sighting'
import { appRoots, descendantsOf, nameOf, rootsOf, slottedIn, type Instance } from './instances'
import { lookOf } from './look'

/** The signatures that are taken already, by component. */
export type Known = Record<string, string[]>

export const MAX_SIDE = 4000
const MAX_PROP_LENGTH = 2000

/** Other words, or more rows of the same kind, make no new variant. */
function signatureOf({ leaves, height }: Look): string {
  const isPlace = /^(x|y|width|height|box|lines|length)$/
  const styles = leaves.map((leaf) =>
    JSON.stringify(leaf, (key, value) => (isPlace.test(key) ? undefined : value)),
  )
  const text = [Math.round(Math.log2(height + 1) * 3), ...[...new Set(styles)].sort()].join()
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) | 0
  return hash.toString(36)
}

function propsOf({ props }: Instance): Record<string, unknown> {
  const entries = Object.entries(props).flatMap(([name, value]) => {
    let length = 0
    try {
      const json = JSON.stringify(value, (key, each) => {
        const isData = Object(each) !== each || [Object, Array].includes(each.constructor)
        length += key.length + (typeof each === 'string' ? each.length : 1)
        if (!isData || length > MAX_PROP_LENGTH) throw new TypeError('No small JSON')
        return each
      })
      return json ? [[name, JSON.parse(json)]] : []
    } catch {
      return []
    }
  })
  return Object.fromEntries(entries)
}

/** Imported stylesheets, and the unscoped blocks of the root component. */
function globalStyles(): string[] {
  const roots = appRoots().map(({ type }) => type.__file)
  return [...document.querySelectorAll<HTMLElement>('style[data-vite-dev-id]')]
    .map((style) => style.dataset.viteDevId!)
    .filter((id) => !/\.module\.|[?&]scoped/.test(id))
    .filter((id) => !id.includes('?vue') || roots.includes(id.split('?')[0]))
}

function themeVariables(): Record<string, string> {
  const sheets = [...document.querySelectorAll('style:not([data-vite-dev-id])')].map(
    (each) => each.textContent,
  )
  const names =
    `${document.documentElement.style.cssText}${sheets}`.match(/--[\w-]+(?=\s*:)/g) ?? []
  const style = getComputedStyle(document.documentElement)
  return Object.fromEntries(
    names.map((name) => [name, style.getPropertyValue(name)]).filter(([, value]) => value),
  )
}

const countIn = (nodes: Node[]): number => lookOf(nodes)?.look.leaves.length ?? 0
const SMALL = 4

/** One that shows nothing but a small component, such as a closed dialog's button, is a wrapper too. */
function slottedShareOf(instance: Instance, leaves: number): number {
  const drawsAll = (inner: Instance): boolean =>
    countIn(rootsOf(inner)) === leaves && countIn(slottedIn(inner)) < leaves
  if (leaves <= SMALL && descendantsOf(instance).some(drawsAll)) return 1
  return Math.min(1, countIn(slottedIn(instance)) / leaves)
}

export interface Sight {
  /** With no screenshot yet. */
  sighting: Sighting
  roots: Node[]
  box: Box
}

/** Gives nothing for a component that is hidden, or that looks like a known variant. */
export function sight(instance: Instance, known: Known): Sight | undefined {
  const claim = { name: nameOf(instance)!, file: instance.type.__file }
  const taken = known[keyOf(claim)] ?? []
  if (instance.isUnmounted || taken.length >= MAX_VARIANTS) return
  const roots = rootsOf(instance)
  const seen = roots.length ? lookOf(roots) : undefined
  if (!seen?.look.leaves.length || seen.box.width < 1 || seen.box.height < 1) return
  const signature = signatureOf(seen.look)
  if (taken.includes(signature)) return
  // A query may hold a token.
  const route = location.pathname + location.hash.replace(/\?.*|^#(?!\/).*/, '')
  const slotted = slottedShareOf(instance, seen.look.leaves.length)
  const passwords = [...document.querySelectorAll<HTMLInputElement>('[type=password]')].map(
    ({ value }) => value,
  )
  const variant = withoutSecrets(
    { look: { ...seen.look, slotted }, screenshot: '', route, props: propsOf(instance) },
    passwords,
  )
  return {
    sighting: {
      ...claim,
      styles: globalStyles(),
      variables: claim.file ? themeVariables() : {},
      signature,
      variant,
    },
    roots,
    box: seen.box,
  }
}

export function remember(known: Known, sighting: Sighting): void {
  ;(known[keyOf(sighting)] ??= []).push(sighting.signature)
}

export function ancestors(node: Node): HTMLElement[] {
  return node.parentElement ? [node.parentElement, ...ancestors(node.parentElement)] : []
}
