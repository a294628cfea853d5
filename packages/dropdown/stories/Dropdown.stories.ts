import { MtDropdown, MtDropdownItem } from '@mortise/dropdown'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-dropdown',
  title: 'Navigation/Dropdown',
  component: MtDropdown,
  subcomponents: { MtDropdownItem },
} satisfies Meta

export const Menus = example('dropdown/Menus')
