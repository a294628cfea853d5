import { MtTabPane, MtTabs } from '@mortise/tabs'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-tabs',
  title: 'Navigation/Tabs',
  component: MtTabs,
  subcomponents: { MtTabPane },
} satisfies Meta<typeof MtTabs>

export const Types = example('tabs/Types')
export const InForm = example(
  'tabs/InForm',
  'A failed submit marks the tabs that hold errors, and opens the first. The last tab is lazy.',
)
