import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Theme/Tokens' } satisfies Meta

export const Gallery = example('theme/Gallery')
export const Overrides = example(
  'theme/Overrides',
  'One colour on any element themes all inside it.',
)
export const Density = example(
  'theme/Density',
  'One attribute on any ancestor. The toolbar sets it for every story.',
)
export const Paper = example(
  'theme/Paper',
  'Print this page: it comes out light, and each state shows. Narrow it, and the groups wrap.',
)
