import { withInstall, type Installable } from '@mortise/utils'
import Option from './Option.vue'
import OptionGroup from './OptionGroup.vue'
import Select from './Select.vue'

export const MtSelect: Installable<typeof Select> = /* @__PURE__ */ withInstall(
  Select,
  Option,
  OptionGroup,
)
export const MtOption: Installable<typeof Option> = /* @__PURE__ */ withInstall(Option)
export const MtOptionGroup: Installable<typeof OptionGroup> =
  /* @__PURE__ */ withInstall(OptionGroup)
export default MtSelect

export type {
  OptionGroupProps,
  OptionProps,
  SelectGroup,
  SelectLabel,
  SelectOption,
  SelectProps,
} from './types'
