import { MtAutocomplete } from '@mortise/autocomplete'
import type { Meta, StoryObj } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Autocomplete', component: MtAutocomplete } satisfies Meta<
  typeof MtAutocomplete
>

export const Playground: StoryObj<typeof MtAutocomplete> = {
  args: { 'aria-label': 'Autocomplete' } as object,
}
export const Sizes = example('autocomplete/Sizes')
