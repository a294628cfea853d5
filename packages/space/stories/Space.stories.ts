import { MtSpace } from '@mortise/space'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Space', component: MtSpace } satisfies Meta<typeof MtSpace>

export const Uses = example('space/Uses')
