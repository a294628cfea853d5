import { fixtureFiles } from '../../../tests/contract/find'
import type { Fixture } from '../../../tests/contract/fixture'

export const fixtures = fixtureFiles().flatMap(
  (file) => jest.requireActual<{ default: Fixture[] }>(file).default,
)
