import { MtImage } from '@mortise/image'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { title: 'Components/Image', component: MtImage } satisfies Meta

export const Gallery = example('image/Gallery')
