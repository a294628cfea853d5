import { MtProgress } from '@mortise/progress'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-progress',
  title: 'Feedback/Progress',
  component: MtProgress,
} satisfies Meta<typeof MtProgress>

export const Playground: StoryObj<typeof MtProgress> = { args: { percentage: 40 } }
export const Uses = example('progress/Uses')
