export { annotate } from './annotate'
export { draftLibrary } from './draft'
export { loadLibrary } from './load'
export type * from './types'
