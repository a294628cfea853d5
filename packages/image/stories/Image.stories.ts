import { MtImage } from '@mortise/image'
import type { Meta } from '@storybook/vue3'
import { example } from '../../../.storybook/example'

export default { id: 'components-image', title: 'Data/Image', component: MtImage } satisfies Meta

export const Gallery = example('image/Gallery')
