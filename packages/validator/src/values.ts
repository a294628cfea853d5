// The helpers with which Mortise's forms read, copy and compare values, for a form of your own.
export { clone, isBlank, isPlain, isRecord, isSame } from './copying'
export { getPath, setPath, splitPath } from './path'
