import ConfigProvider from './ConfigProvider.vue'
import { withInstall } from './install'

export const MtConfigProvider = /* @__PURE__ */ withInstall(ConfigProvider)

export { configure } from './context'
export type { Installable } from './install'
export type {
  ConfigProviderProps,
  FieldStatus,
  FormControl,
  FormControlAttrs,
  FormControlOptions,
  FormControlProps,
  Size,
} from './types'
export { useFormControl } from './use-form-control'
