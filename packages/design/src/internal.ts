// The parts that need nothing of Node, for the pages of Mortise's tools. Not for apps.
export * from './look'
export { toSvg } from './svg/draw'
export { boxAround, walkLayers } from './tree'
export type * from './types'
