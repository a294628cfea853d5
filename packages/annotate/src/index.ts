export { annotate, draftLibrary, loadLibrary } from '@mortise/design-library'
export type { Annotations, Finding, Library, LibraryEntry } from '@mortise/design-library'
export { toPage } from './page'
