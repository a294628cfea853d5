import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findPackages } from '../../scripts/workspace'

const filesIn = (folder: string, ending: string): string[] =>
  findPackages()
    .map(({ dir }) => join(dir, folder))
    .filter((dir) => existsSync(dir))
    .flatMap((dir) => readdirSync(dir).map((file) => join(dir, file)))
    .filter((file) => file.endsWith(ending))

export const fixtureFiles = (): string[] => filesIn('tests', '.contract.ts')

/** The names of the components that call `useFormControl`, or the pickers' wrapper of it. A private part has none. */
export const controlNames = (): string[] =>
  filesIn('src', '.vue')
    .map((file) => readFileSync(file, 'utf8'))
    .filter((source) => /\buse(FormControl|Picker)\(/.test(source))
    .flatMap((source) => /name: '(Mt\w+)'/.exec(source)?.[1] ?? [])
