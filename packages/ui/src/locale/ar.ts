// Written by `yarn sync` from the workspace. Do not edit.
export { default } from '@mortise/locale/ar'
