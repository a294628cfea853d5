import { withInstall, type Installable } from '@mortise/utils'
import SchemaForm from './SchemaForm.vue'

export const MtSchemaForm: Installable<typeof SchemaForm> = /* @__PURE__ */ withInstall(SchemaForm)
export default MtSchemaForm

export type { SchemaFormProps } from './types'
export type { FieldSlotProps } from './types'
export { ConfigError } from './core/error'
export { parseConfig } from './core/parse'
export type {
  Comparison,
  Condition,
  ConfigBranch,
  ConfigColumn,
  ConfigItem,
  ConfigNotice,
  ConfigOption,
  ConfigPane,
  ConfigRequest,
  ConfigRule,
  ConfigTreeOption,
  FormConfig,
  Json,
  ParseOptions,
  RequestFunction,
} from './core/types'
