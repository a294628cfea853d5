import { MtTooltip } from '@mortise/tooltip'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Tooltip', component: MtTooltip } satisfies Meta

export const Hints = example('tooltip/Hints')
