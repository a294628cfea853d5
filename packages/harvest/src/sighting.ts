import type { Variant } from './types'

/** The catalogue keeps the most different of them. */
export const MAX_VARIANTS = 20
export const ENDPOINT = '/__mortise-harvest'

/** What a page says of a component's code. Node checks each path against Vite's module graph. */
export interface Claim {
  name: string
  file?: string
  /** The ids of the page's global styles, in order. */
  styles: string[]
  /** The custom properties that scripts gave the page, as a theme does. */
  variables?: Record<string, string>
}

export interface Sighting extends Claim {
  /** The same for variants that differ in their words alone. */
  signature: string
  variant: Variant
}

export const keyOf = ({ file, name }: Pick<Claim, 'file' | 'name'>): string => `${file}\n${name}`

const SECRET =
  /pass(word|wd|phrase)|secret|token|api.?key|credential|authoriz|^(pwd|pin|otp|cv[cv])$/i

/** Without the props that are named like a secret, or that hold one of these texts. */
export function withoutSecrets(variant: Variant, secrets: string[] = []): Variant {
  if (!variant.props) return variant
  const isSecret = (key: string, value: unknown): boolean =>
    typeof value === 'string' &&
    (SECRET.test(key) || secrets.some((each) => each.length > 3 && value.includes(each)))
  const props = JSON.stringify(variant.props, (key, value) =>
    isSecret(key, value) ? undefined : value,
  )
  return { ...variant, props: JSON.parse(props) }
}
