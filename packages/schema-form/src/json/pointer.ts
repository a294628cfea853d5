import { getPath } from '@mortise/validator/values'

export const decode = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'))

export const resolveRef = (root: unknown, ref: unknown): unknown =>
  typeof ref === 'string' && /^#(\/|$)/.test(ref) ? getPath(root, decode(ref)) : undefined
