// Shared between Mortise's packages. Not for apps.
export { findHome } from './home'
export { mountLayer, renderApart } from './layer'
export { asPlugin } from './plugin'
export * from './stack'
export * from './use-toast'
