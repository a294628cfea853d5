/** A valid BCP 47 tag for any name: `de_DE.UTF-8` gives `de-DE`, and one of no language gives `en`. */
export function languageTag(name: string | undefined): string {
  // Intl would take "POSIX" for a language, and answer in the machine's own.
  const [tag = 'en'] = /^[a-z]{2,3}(?:[-_][a-z\d]+)*(?=$|[.@])/i.exec(name ?? '') ?? []
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]
  } catch {
    return 'en'
  }
}
