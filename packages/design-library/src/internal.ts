// The parts that need nothing of Node, for the pages of Mortise's tools. Not for apps.
export { fillCode } from './fill'
export { tokenOfColor, tokenOfSize } from './tokens'
