import { MtTag } from '@mortise/tag'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-tag', title: 'Data/Tag', component: MtTag } satisfies Meta<
  typeof MtTag
>

export const Uses = example('tag/Uses')
