// Where a schema library's own API does better than the Standard Schema interface.
import type { StandardIssue, StandardResult, StandardSchema } from './types'

interface ZodSchema {
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: { issues: StandardIssue[] } }>
}

interface YupSchema {
  isValidSync?(value: unknown): boolean
}

/** Zod's standard entry first tries without waiting, which calls an async refinement twice. */
export function askSchema(
  schema: StandardSchema,
  value: unknown,
  knownAsync: boolean,
): StandardResult | Promise<StandardResult> {
  const parsed = knownAsync && (schema as ZodSchema).safeParseAsync?.(value)
  if (!parsed) return schema['~standard'].validate(value)
  return parsed.then(({ data, error }) => (error ? { issues: error.issues } : { value: data }))
}

export const hasAsyncTest = /* @__PURE__ */ new WeakSet<object>()

/**
 * Yup's standard entry always answers by promise. This gives its verdict at once, and nothing for
 * another library or for a schema that really has to wait.
 */
export function passesAtOnce(schema: StandardSchema, value: unknown): boolean | undefined {
  if (hasAsyncTest.has(schema)) return undefined
  try {
    return (schema as YupSchema).isValidSync?.(value)
  } catch {
    hasAsyncTest.add(schema)
    return undefined
  }
}
