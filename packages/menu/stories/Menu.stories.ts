import { MtMenu, MtMenuItem, MtMenuItemGroup, MtSubMenu } from '@mortise/menu'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default {
  id: 'components-menu',
  title: 'Navigation/Menu',
  component: MtMenu,
  subcomponents: { MtMenuItem, MtSubMenu, MtMenuItemGroup },
} satisfies Meta<typeof MtMenu>

export const SideBar = example('menu/SideBar')
export const TopBar = example('menu/TopBar')
