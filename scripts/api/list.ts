import { readFileSync } from 'node:fs'

/** Public names, such as `MtButton prop loading`, by the path that an app imports. */
export type Api = Record<string, string[]>

export const LIST = 'tests/api/released.json'

export const readReleased = (): Api => JSON.parse(readFileSync(LIST, 'utf8'))

/** The names of `api` that `other` lacks. */
export const missingFrom = (other: Api, api: Api): string[] =>
  Object.entries(api).flatMap(([entry, names]) =>
    [...new Set(names)]
      .filter((name) => !other[entry]?.includes(name))
      .map((name) => `${entry}: ${name}`),
  )

/** Every name of both, sorted. */
export const merged = (a: Api, b: Api): Api =>
  Object.fromEntries(
    Object.keys({ ...a, ...b })
      .sort()
      .map((entry) => [entry, [...new Set([...(a[entry] ?? []), ...(b[entry] ?? [])])].sort()]),
  )
