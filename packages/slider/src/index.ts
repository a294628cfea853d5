import { withInstall, type Installable } from '@mortise/utils'
import Slider from './Slider.vue'

export const MtSlider: Installable<typeof Slider> = /* @__PURE__ */ withInstall(Slider)
export default MtSlider

export type { SliderMark, SliderProps, SliderValue } from './types'
