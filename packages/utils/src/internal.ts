// Shared between Mortise's packages. Not for apps.
export * from './attrs'
export * from './context'
export * from './css-vars'
export * from './dom'
export * from './glyphs'
export * from './install'
export * from './use-texts'
