// Loaded by the process that runs the app, and by Storybook as a preset.
export { frameworkOptions, host, viteFinal } from './headless/host'
