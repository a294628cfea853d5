export { harvest } from './headless/harvest'
export { harvestPlugin, harvestPlugin as default } from './plugin'
export type * from './types'
