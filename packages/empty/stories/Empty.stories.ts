import { MtEmpty } from '@mortise/empty'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-empty',
  title: 'Feedback/Empty',
  component: MtEmpty,
} satisfies Meta<typeof MtEmpty>

export const Uses = example('empty/Uses')
