import type { CheckResult } from '@mortise/validator'
import {
  applyOutputs,
  isWithin,
  snapshot,
  toResult,
  type Verdict,
} from '@mortise/validator/internal'
import { nextTick } from 'vue'
import { reportUnknownPaths, reportUnusedRules } from './diagnostics'
import type { FieldNode } from './field'
import type { FormEngine } from './form'
import { ALL_RULES } from './timing'

export function fieldsWithin(form: FormEngine, paths: string[][] | undefined): FieldNode[] {
  const fields = form.fields()
  if (!paths) return fields
  return fields.filter(({ path }) => paths.some((pattern) => isWithin(path, pattern)))
}

/** Runs every rule of the fields, shows what fails, and waits until each verdict is current. */
export async function check(form: FormEngine, paths?: string[][]): Promise<CheckResult> {
  const { drops, schema } = form
  const held = new Set<FieldNode>()
  for (const field of fieldsWithin(form, paths)) {
    for (const { source } of field.bindings) source.tell?.('flush')
  }
  // A change made in this tick may add or remove items.
  await nextTick()
  // Refuses a cycle before any rule meets it.
  let values = snapshot(form.model)
  let fields: FieldNode[] = []

  try {
    if (form.drops === drops) schema.refresh()
    while (form.drops === drops) {
      fields = fieldsWithin(form, paths)
      for (const field of fields) {
        field.watch()
        if (held.has(field)) continue
        held.add(field)
        field.held++
        field.answers?.refresh()
        field.run(ALL_RULES)
      }
      schema.watch()
      // A person may type while an answer is awaited. That starts a new run, to be awaited too.
      const pending = [schema.pending, ...fields.map((field) => field.pending)].filter(Boolean)
      if (!pending.length) break
      await Promise.all(pending)
      await nextTick()
      values = snapshot(form.model)
    }
  } finally {
    for (const field of held) field.held--
  }

  // Dropped by a reset. Its values were never judged, so they are not valid.
  if (form.drops !== drops) return { valid: false, errors: {}, warnings: {}, issues: [], values }

  if (process.env.NODE_ENV !== 'production') {
    if (paths) reportUnknownPaths(form, paths)
    else reportUnusedRules(form)
  }
  const issues = form.issues(fields, (field) => field.withOthers(field.verdict?.failures ?? []))
  return toResult(issues, values, () => {
    const verdicts = fields
      .filter(({ verdict, value }) => verdict && !Object.is(verdict.value, value))
      .map(({ path, verdict }): [string[], Verdict] => [path, verdict!])
    const whole = !paths && schema.verdict
    return applyOutputs(values, whole ? [[[], whole], ...verdicts] : verdicts)
  })
}
