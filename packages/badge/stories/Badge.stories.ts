import { MtBadge } from '@mortise/badge'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-badge', title: 'Data/Badge', component: MtBadge } satisfies Meta<
  typeof MtBadge
>

export const Uses = example('badge/Uses')
