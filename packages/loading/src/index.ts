import { directive } from './directive'
import { service } from './service'
import type { LoadingDirective, LoadingService } from './types'

export const vLoading: LoadingDirective = directive
export const MtLoading: LoadingService = {
  service,
  install(app) {
    if (app.directive('loading') !== directive) app.directive('loading', directive)
  },
}
export default MtLoading

export type { LoadingDirective, LoadingHandle, LoadingOptions, LoadingService } from './types'
