import { addons } from 'storybook/manager-api'
import { create } from 'storybook/theming'

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Mortise', colorSecondary: '#3b5bdb' }),
  layoutCustomisations: {
    // The overview has no controls, and needs the room.
    showPanel: ({ storyId }, shown) => shown && storyId !== 'overview--overview',
  },
})
