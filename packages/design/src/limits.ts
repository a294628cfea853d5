/** A file that cannot be used. Its message is one line for a person. */
export class DesignError extends Error {
  override name = 'DesignError'
}

export const DESIGN_LIMITS = {
  /** Of the file. */
  bytes: 200_000_000,
  /** Of all that is read from a Sketch file, once unzipped. */
  unzippedBytes: 400_000_000,
  /** With every instance expanded. */
  layers: 400_000,
  depth: 100,
} as const

export function refuse(problem: string): never {
  throw new DesignError(problem)
}

export const megabytes = (bytes: number): string => `${bytes / 1e6} MB`

export function checkDepth(depth: number): void {
  if (depth > DESIGN_LIMITS.depth)
    refuse(`Its layers are nested more than ${DESIGN_LIMITS.depth} deep`)
}

export function checkCount(layers: number): void {
  if (layers > DESIGN_LIMITS.layers)
    refuse(
      `It has more than ${DESIGN_LIMITS.layers.toLocaleString('en')} layers, with those in its symbols`,
    )
}
