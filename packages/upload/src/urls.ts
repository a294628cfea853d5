function schemeOf(url: string | undefined): string {
  try {
    // The parser drops the spaces and line breaks that could hide a scheme. Nothing is requested.
    return url ? new URL(url, 'https://relative.invalid').protocol : ''
  } catch {
    return ''
  }
}

/** Opened as a page, a `blob:` or `data:` address could run a script. */
export const isLink = (url: string | undefined): boolean => /^https?:$/.test(schemeOf(url))

export const isShowable = (url: string | undefined): boolean =>
  isLink(url) || schemeOf(url) === 'blob:' || /^data:image\//i.test(url ?? '')
