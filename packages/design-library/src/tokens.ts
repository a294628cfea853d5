type Tokens = Record<string, string>

function toHex(value: string): string | undefined {
  const digits = /^#([\da-f]{3,8})$/i.exec(value.trim())?.[1].toLowerCase()
  const long = digits && digits.length < 6 ? digits.replace(/./g, '$&$&') : digits
  return long && `#${long.replace(/(?<=^.{6})ff$/, '')}`
}

const namesWhere = (tokens: Tokens, matches: (value: string, name: string) => boolean): string[] =>
  Object.keys(tokens).filter((name) => matches(tokens[name], name))

export const tokenOfColor = (tokens: Tokens, color: string): string[] =>
  namesWhere(tokens, (value) => toHex(value) === color)

function toPixels(value: string): number {
  const [, number, unit] = /^([\d.]+)(px|rem)?$/.exec(value.trim()) ?? []
  return Number(number) * (unit === 'rem' ? 16 : 1)
}

/** One length serves for space, corners and type, so `kind` has to match the token's name. */
export const tokenOfSize = (tokens: Tokens, pixels: number, kind: RegExp): string[] =>
  namesWhere(tokens, (value, name) => kind.test(name) && toPixels(value) === pixels)
