// Shared between Mortise's packages. Not for apps.
export * from './file-facts'
