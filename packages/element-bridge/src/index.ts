export { ElementBridge } from './bridge'
export type { ElementBridgeOptions } from './types'
