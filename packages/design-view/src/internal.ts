// Shared between Mortise's packages. Not for apps.
export { default as DesignCanvas } from './DesignCanvas.vue'
export { default as LayerList } from './LayerList.vue'
export { default as LayerPath } from './LayerPath.vue'
export * from './pictures'
export * from './use-viewer'
