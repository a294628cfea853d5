import { withInstall, type Installable } from '@mortise/utils'
import Icon from './Icon.vue'

export const MtIcon: Installable<typeof Icon> = /* @__PURE__ */ withInstall(Icon)
export default MtIcon

export type { IconProps } from './types'
export {
  CheckGlyph as CheckIcon,
  ChevronDownGlyph as ChevronDownIcon,
  CloseGlyph as CloseIcon,
  ErrorGlyph as ErrorIcon,
  InfoGlyph as InfoIcon,
  MinusGlyph as MinusIcon,
  PlusGlyph as PlusIcon,
  SpinnerGlyph as LoadingIcon,
  SuccessGlyph as SuccessIcon,
  WarningGlyph as WarningIcon,
} from '@mortise/utils/internal'
