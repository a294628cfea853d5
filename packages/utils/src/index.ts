import ConfigProvider from './ConfigProvider.vue'
import { withInstall, type Installable } from './install'

export const MtConfigProvider: Installable<typeof ConfigProvider> =
  /* @__PURE__ */ withInstall(ConfigProvider)

export { withInstall, type Installable } from './install'
export { configure } from './page'
export type {
  Choice,
  ConfigProviderProps,
  FieldStatus,
  FormControl,
  FormControlAttrs,
  FormControlOptions,
  FormControlProps,
  Size,
} from './types'
export { useFormControl } from './use-form-control'
export { useCountdown, type Countdown } from './use-countdown'
export { useTexts } from './use-texts'
export { useApp } from './vue-internals'
