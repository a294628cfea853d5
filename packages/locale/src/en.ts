import * as texts from './texts'
import type { CompleteLocale } from './types'

const locale: CompleteLocale = { name: 'en', dir: 'ltr', ...texts }

export default locale
