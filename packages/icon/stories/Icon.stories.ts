import { MtIcon } from '@mortise/icon'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-icon', title: 'General/Icon', component: MtIcon } satisfies Meta

export const Sources = example(
  'icon/Sources',
  'Lucide, an icon font’s class, and Mortise’s own glyphs.',
)
