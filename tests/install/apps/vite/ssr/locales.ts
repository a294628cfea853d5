import de from '@mortise/ui/locale/de'
import ja from '@mortise/ui/locale/ja'

export const localeOf = (search: string) => (search.endsWith('ja') ? ja : de)
