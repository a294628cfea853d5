import { validate } from '@mortise/validator'

export const checked: Promise<{ valid: boolean }> = validate({ a: '' }, { a: 'required' })
