export { addComponent, type Added, type AddOptions } from './add'
export { publishComponent, type Published, type PublishOptions } from './publish'
