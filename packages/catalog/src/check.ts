// What a page or a plugin sends is checked before it is stored or ranked.
import type { Look } from '@mortise/design'
import type { HarvestedComponent } from '@mortise/harvest'
import { refuse } from './errors'

const MOST = { leaves: 20_000, variants: 20, files: 5000, name: 200, path: 1000 }
const KINDS = ['text', 'image', 'icon', 'box']

const isLength = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < 1e7
/** A control character could rewrite a terminal that prints it. */
const isText = (value: unknown, most: number): value is string =>
  typeof value === 'string' && value.length > 0 && value.length <= most && !/\p{Cc}/u.test(value)
const isList = (value: unknown, most: number): boolean =>
  Array.isArray(value) && value.length <= most
const isAbsentOr = (value: unknown, type: string): boolean => value == null || typeof value === type

export function checkLook(given: unknown): Look {
  const look = given as Look
  if (!isLength(look?.width) || !isLength(look.height) || !isList(look.leaves, MOST.leaves))
    refuse(`A look needs a width, a height, and up to ${MOST.leaves} leaves`)
  const bad = look.leaves.findIndex(
    (leaf) =>
      !KINDS.includes(leaf?.kind) ||
      ![leaf.x, leaf.y, leaf.width, leaf.height].every(isLength) ||
      ![leaf.color, leaf.borderColor].every((each) => isAbsentOr(each, 'string')) ||
      ![leaf.radius, leaf.fontSize, leaf.fontWeight].every((each) => isAbsentOr(each, 'number')),
  )
  if (bad >= 0) refuse(`Leaf ${bad} of a look has no kind or place, or a style of the wrong type`)
  return look
}

function checkPath(path: unknown): void {
  const isInside =
    isText(path, MOST.path) &&
    !/[\\:]/.test(path) &&
    path.split('/').every((part) => !/^\.{0,2}$/.test(part))
  if (!isInside) refuse(`${JSON.stringify(path)} is no path inside a project`)
  if (/(^|\/)\.env(\.|$)/i.test(path)) refuse(`${path} may hold secrets, and is never stored`)
}

export function checkComponent(given: unknown): HarvestedComponent {
  const component = (given ?? {}) as HarvestedComponent
  const { project, name, path, source, variants } = component
  if (!isText(project, MOST.name) || !isText(name, MOST.name))
    refuse(`A component needs a project and a name, each one line of up to ${MOST.name} characters`)
  if (path !== undefined) checkPath(path)
  if (!isList(variants, MOST.variants) || !variants.length)
    refuse(`${name} needs from 1 to ${MOST.variants} variants`)
  for (const variant of variants) {
    checkLook(variant?.look)
    if (typeof variant.route !== 'string') refuse(`A variant of ${name} has no route`)
    if (typeof variant.screenshot !== 'string' || !variant.screenshot.startsWith('iVBORw0KGg'))
      refuse(`A screenshot of ${name} is no PNG in base64`)
  }
  if (source === undefined) return component
  if (!isList(source?.files, MOST.files) || !Array.isArray(source.needs) || !source.dependencies)
    refuse(`The source of ${name} needs up to ${MOST.files} files, dependencies and needs`)
  if (source.plain !== undefined && !isList(source.plain, MOST.files))
    refuse(`The plain files of ${name} are no list`)
  if (source.globalStyle !== undefined) checkPath(source.globalStyle)
  for (const file of [...source.files, ...(source.plain ?? [])]) {
    checkPath(file?.path)
    if (typeof file.content !== 'string') refuse(`${file.path} has no content`)
  }
  return component
}
