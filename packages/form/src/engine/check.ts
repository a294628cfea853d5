import type { CheckResult, Values } from '@mortise/validator'
import { applyOutputs, toResult, type Verdict } from '@mortise/validator/internal'
import { nextTick } from 'vue'
import { reportUnknownPaths, reportUnusedRules } from './diagnostics'
import { pendingIn } from './drafts'
import type { Field } from './field'
import type { FormEngine } from './form'
import { issuesOf } from './messages'
import { fieldsIn, pathlessIn, sourcesIn, type Selection } from './selection'
import { snapshotOf } from './values'

/** Values that were never judged are not valid. */
export const unjudged = (values: Values): CheckResult => ({
  valid: false,
  errors: {},
  warnings: {},
  issues: [],
  values,
})

/** Gives a copy of the model, once the controls have handed over what shows. */
export async function takeValues(form: FormEngine, selection?: Selection): Promise<Values> {
  const { signal } = form.checksInFlight
  const sources = sourcesIn(form, selection)
  form.drafts.flush(sources)
  const pending = pendingIn(sources)
  const isClosed = (): boolean => !!sources[0]?.element()?.closest('dialog:not([open])')
  const wasClosed = pending.length && isClosed()
  const isDropped =
    pending.length && ((await Promise.all(pending)).includes(false) || (!wasClosed && isClosed()))
  // The values would be those of a record that nobody asked to send.
  if (isDropped && !signal.aborted) form.dropChecks()
  // A change made in this tick may add or remove items.
  await nextTick()
  if (pending.length && !signal.aborted) return takeValues(form, selection)
  // Also refuses a cycle before any rule meets it.
  return snapshotOf(form.model)
}

/** Runs every rule of the fields, shows what fails, and waits until each verdict is current. */
export async function check(form: FormEngine, selection?: Selection): Promise<CheckResult> {
  const { signal } = form.checksInFlight
  const started = new Set<Field>()
  if (!selection) {
    form.sections.wereTried.value = false
    const mounting = form.sections.mount(signal)
    if (mounting) await mounting
  }
  let values = await takeValues(form, selection)
  if (!signal.aborted) form.schema.restart()

  try {
    // A person may type while an answer is awaited. That starts a new run, to be awaited too.
    while (!signal.aborted) {
      const fields = fieldsIn(form, selection)
      for (const field of fields) {
        field.catchUp()
        if (started.has(field)) continue
        started.add(field)
        field.waitingChecks++
        field.runAllRules()
      }
      form.schema.skipDebounce()
      const runs = [form.schema, ...fields].flatMap(({ pendingRun }) => pendingRun ?? [])
      if (!runs.length) return conclude(form, fields, values, selection)
      await Promise.all(runs)
      if (!signal.aborted) values = await takeValues(form, selection)
    }
    return unjudged(values)
  } finally {
    for (const field of started) field.waitingChecks--
  }
}

function conclude(
  form: FormEngine,
  fields: Field[],
  values: Values,
  selection?: Selection,
): CheckResult {
  if (process.env.NODE_ENV !== 'production') {
    if (selection) reportUnknownPaths(form, selection.paths)
    else reportUnusedRules(form)
  }
  const issues = fields.flatMap((field) => {
    const failures = field.state.withServerAndSchema(field.lastVerdict?.failures ?? [])
    return issuesOf(field, failures, form.settings)
  })
  for (const binding of pathlessIn(form, selection)) {
    binding.showProblem()
    issues.push(...binding.pathlessIssues)
  }

  return toResult(issues, values, () => {
    const transformed = fields
      .filter(({ lastVerdict, place }) => lastVerdict && !Object.is(lastVerdict.value, place.value))
      .map(({ lastVerdict, place }): [string[], Verdict] => [place.path, lastVerdict!])
    const ofSchema = !selection && form.schema.verdict
    return applyOutputs(values, ofSchema ? [[[], ofSchema], ...transformed] : transformed)
  })
}
