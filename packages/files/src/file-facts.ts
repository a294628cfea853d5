import { languageTag } from '@mortise/locale/internal'

/** For a file that has no type, or whose type depends on what is installed, as a CSV's does. */
function typeOf(name: string, type: string): string {
  const ending = name.slice(name.lastIndexOf('.') + 1 || name.length)
  if (ending === 'csv') return 'text/csv'
  if (type && type !== 'application/octet-stream') return type.split(';')[0].trim()
  if (/^(png|jpe?g|gif|webp|avif|bmp|hei[cf])$/.test(ending))
    return `image/${ending.replace('jpg', 'jpeg')}`
  return /^(pdf|zip|json)$/.test(ending) ? `application/${ending}` : type
}

/** Reads `accept` as a file input does. */
export function isAccepted(file: { name?: string; type?: string }, accept: string): boolean {
  const [name, given] = [file.name, file.type].map((text) => `${text ?? ''}`.toLowerCase())
  const types = [given, typeOf(name, given)]
  const wanted = accept.toLowerCase().match(/[^\s,]+/g) ?? ['*']
  return wanted.some((each) => {
    if (each === '*' || each === '*/*') return true
    if (!each.includes('/')) return name.endsWith(each.replace(/^\*?\.?/, '.'))
    if (each.endsWith('/*')) return types.some((type) => type.startsWith(each.slice(0, -1)))
    return types.includes(each.replace('/jpg', '/jpeg'))
  })
}

/** A limit reads as it was written: both 2,000,000 and 2 × 1024 × 1024 are 2 MB. */
export function formatSize(bytes: number, language: string | undefined): string {
  const base = bytes % 1000 ? 1024 : 1000
  const power = [1, 2, 3].filter((each) => bytes >= base ** each).length
  return (bytes / base ** power).toLocaleString(languageTag(language), {
    style: 'unit',
    unit: ['byte', 'kilobyte', 'megabyte', 'gigabyte'][power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1,
  })
}
