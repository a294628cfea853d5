// Shared between Mortise's packages. Not for apps.
export * from './fold'
export * from './keys'
export * from './use-virtual-rows'
