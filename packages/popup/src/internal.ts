// Shared between Mortise's packages. Not for apps.
export * from './context'
export { default as Popup } from './Popup.vue'
export type { PopupState } from './popup-state'
export * from './trigger'
export type * from './types'
export * from './use-anchored'
export * from './use-popup'
