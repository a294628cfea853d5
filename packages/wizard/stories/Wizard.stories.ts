import { MtWizard, MtWizardStep } from '@mortise/wizard'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  title: 'Forms/Wizard',
  component: MtWizard,
  subcomponents: { MtWizardStep },
} satisfies Meta

export const Basic = example('wizard/Basic')
