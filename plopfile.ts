import type { NodePlopAPI } from 'plop'
import { addComponentGenerator } from './scripts/plop/component'
import { addLocaleGenerator } from './scripts/plop/locale'

export default function plopfile(plop: NodePlopAPI): void {
  addComponentGenerator(plop, 'component')
  addComponentGenerator(plop, 'control')
  addLocaleGenerator(plop)
}
