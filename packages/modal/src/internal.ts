// Shared between Mortise's packages. Not for apps.
export { default as Panel } from './Panel.vue'
export type * from './types'
export * from './use-drag'
export * from './use-modal'
export * from './use-panel'
