import { transform } from 'sucrase'

export const stripTypes = (code: string, filePath: string): string =>
  transform(code, { transforms: ['typescript'], disableESTransforms: true, filePath }).code
