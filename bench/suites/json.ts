import { growthRow, table, type Suite } from '../report'

export const json: Suite = {
  runs: {
    form: ['Json', 200, ['check', 'keystroke']],
    largeForm: ['Json', 2000, ['check', 'keystroke']],
    designer: ['Designer', 200, ['relabel']],
    largeDesigner: ['Designer', 2000, ['relabel']],
  },
  report: async ({ form, largeForm, designer, largeDesigner }) => ({
    tables: [
      table(
        ['Mortise, ms', '200 items', '2,000 items', 'Times'],
        [
          growthRow('A JSON form: mount', form.mount, largeForm.mount),
          growthRow('Check all', form.check, largeForm.check),
          growthRow('One keystroke', form.keystroke, largeForm.keystroke),
          growthRow('The designer: mount', designer.mount, largeDesigner.mount),
          growthRow('One keystroke in a label', designer.relabel, largeDesigner.relabel),
        ],
      ),
    ],
  }),
}
