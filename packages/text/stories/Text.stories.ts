import { MtText } from '@mortise/text'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-text', title: 'General/Text', component: MtText } satisfies Meta<
  typeof MtText
>

export const Uses = example('text/Uses')
