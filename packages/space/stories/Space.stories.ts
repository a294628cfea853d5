import { MtSpace } from '@mortise/space'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-space', title: 'Layout/Space', component: MtSpace } satisfies Meta<
  typeof MtSpace
>

export const Uses = example('space/Uses')
