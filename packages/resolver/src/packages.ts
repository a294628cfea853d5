// Written by `yarn sync` from the workspace. Do not edit.

/** The package of each component, and whether it has styles. */
export const packages: Record<string, [name: string, styled: boolean]> = {
  MtButton: ['@mortise/button', true],
  MtButtonGroup: ['@mortise/button', true],
  MtDivider: ['@mortise/divider', true],
  MtForm: ['@mortise/form', true],
  MtErrorSummary: ['@mortise/form', true],
  MtFieldArray: ['@mortise/form', true],
  MtFormBoundary: ['@mortise/form', true],
  MtFormItem: ['@mortise/form-item', true],
  MtInput: ['@mortise/input', true],
  MtSteps: ['@mortise/steps', true],
  MtStep: ['@mortise/steps', true],
  MtConfigProvider: ['@mortise/utils', false],
}
