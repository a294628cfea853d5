export interface WizardProps {
  /** The text of the last step's button. */
  submitText?: string
  /** The level of each step's heading. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6
}

export interface WizardStepProps {
  /** The step's heading, and its name in the list. */
  title: string
  /** What `v-model:step` calls it. By default, the title, which is free to change. */
  name?: string
  /** A line under the heading. */
  description?: string
  /** It has a Skip button, which resets its fields and excuses them from the last check. */
  optional?: boolean
}

/** What a template ref to `MtWizard` offers. */
export interface WizardInstance {
  /** Checks the current step, and moves on if it is valid. */
  next(): Promise<boolean>
  back(): void
  skip(): void
}
