import type { CheckResult } from '@mortise/validator'
import { applyOutputs, toResult, type Verdict } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import { reportUnknownPaths, reportUnusedRules } from './diagnostics'
import type { FieldNode } from './field'
import type { FormEngine } from './form'
import { selectBindings, selectFields, selectLoose, type Selection } from './selection'
import { ALL_RULES } from './timing'
import { snapshotOf } from './values'

/** Has the controls hand over what is visible but not yet in the model. */
export function flushControls(form: FormEngine, selection?: Selection): void {
  for (const { source } of selectBindings(form, selection)) source.tell?.('flush')
  form.nativeInputs.scan()
}

/** Runs every rule of the fields, shows what fails, and waits until each verdict is current. */
export async function check(form: FormEngine, selection?: Selection): Promise<CheckResult> {
  const { drops, schema } = form
  const held = new Set<FieldNode>()
  flushControls(form, selection)
  // A change made in this tick may add or remove items.
  await nextTick()
  // Refuses a cycle before any rule meets it.
  let values = snapshotOf(form.model)
  let fields: FieldNode[] = []

  try {
    if (form.drops === drops) schema.refresh()
    while (form.drops === drops) {
      fields = selectFields(form, selection)
      for (const field of fields) {
        field.watch()
        if (held.has(field)) continue
        held.add(field)
        field.held++
        field.answers?.refresh()
        field.run(ALL_RULES)
      }
      schema.hurry()
      // A person may type while an answer is awaited. That starts a new run, to be awaited too.
      const pending = [schema.pending, ...fields.map((field) => field.pending)].filter(Boolean)
      if (!pending.length) break
      await Promise.all(pending)
      if (form.drops === drops) flushControls(form, selection)
      await nextTick()
      values = snapshotOf(form.model)
    }
  } finally {
    for (const field of held) field.held--
  }

  // Dropped by a reset. Its values were never judged, so they are not valid.
  if (form.drops !== drops) return { valid: false, errors: {}, warnings: {}, issues: [], values }

  if (process.env.NODE_ENV !== 'production') {
    if (selection) reportUnknownPaths(form, selection.paths)
    else reportUnusedRules(form)
  }
  const loose = selectLoose(form, selection)
  for (const binding of loose) binding.revealProblem()
  const issues = [
    ...form.issues(fields, (field) => field.withOthers(field.verdict?.failures ?? [])),
    ...form.looseIssues(loose),
  ]
  return toResult(issues, values, () => {
    const verdicts = fields
      .filter(({ verdict, value }) => verdict && !Object.is(verdict.value, value))
      .map(({ path, verdict }): [string[], Verdict] => [path, verdict!])
    const whole = !selection && schema.verdict
    return applyOutputs(values, whole ? [[[], whole], ...verdicts] : verdicts)
  })
}
