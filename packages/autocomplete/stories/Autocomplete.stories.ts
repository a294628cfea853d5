import type { Meta } from '@storybook/vue3'
import { MtAutocomplete } from '@mortise/autocomplete'
import { example } from '../../../.storybook/example'

// Storybook's type knows no generic component.
export default {
  id: 'components-autocomplete',
  title: 'Inputs/Autocomplete',
  component: MtAutocomplete as object,
} satisfies Meta

export const Trip = example('autocomplete/Trip', 'Type `!` as the airport to see a failure.')
