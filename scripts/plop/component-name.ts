import { existsSync } from 'node:fs'
import { exportedNames, findPackages } from '../workspace'

/** `DateBadge`, `date badge` and `date_badge` all give `date-badge`. */
export const toId = (name: string): string =>
  name
    .trim()
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .replace(/[\s_]+/g, '-')
    .toLowerCase()

export const toPascal = (id: string): string =>
  id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())

/** Why a name cannot be used, if it cannot. */
export function nameProblem(name: string): string | undefined {
  const id = toId(name)
  if (id.length > 50) return 'A name has at most 50 characters.'
  if (!/^[a-z][a-z\d]*(?:-[a-z][a-z\d]*)*$/.test(id)) {
    return `"${name}" is no name: use words of ASCII letters and digits that each start with a letter.`
  }
  if (id.startsWith('mt-'))
    return `Leave the prefix out: "${id.slice(3)}" becomes Mt${toPascal(id.slice(3))}.`
  if (existsSync(`packages/${id}`)) return `"${id}" is taken: packages/${id} exists.`
  const component = `Mt${toPascal(id)}`
  const owner = findPackages().find((pkg) => exportedNames(pkg).includes(component))
  return owner && `"${id}" is taken: ${owner.manifest.name} exports ${component}.`
}
