import { withInstall, type Installable } from '@mortise/utils'
import Image from './Image.vue'

export const MtImage: Installable<typeof Image> = /* @__PURE__ */ withInstall(Image)
export default MtImage

export type { ImageProps } from './types'
