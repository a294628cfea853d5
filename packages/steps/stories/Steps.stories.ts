import { MtStep, MtSteps } from '@mortise/steps'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-steps',
  title: 'Navigation/Steps',
  component: MtSteps,
  subcomponents: { MtStep },
} satisfies Meta<typeof MtSteps>

export const Playground: StoryObj<typeof MtSteps> = { args: { count: 4, active: 1 } }
export const Layouts = example('steps/Layouts')
