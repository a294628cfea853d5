const HOST = String.raw`[a-z\d][a-z\d.-]*`
const PATH = String.raw`(?<path>[\w.-]+(?:/[\w.-]+?)+)(?:\.git)?/?`

// An SSH port says nothing of the web address, so it is left out.
const FORMS = [
  String.raw`(?:git\+)?https://(?<host>${HOST}(?::\d+)?)/`,
  String.raw`(?:git\+)?ssh://(?:[\w-]+@)?(?<host>${HOST})(?::\d+)?/`,
  String.raw`[\w-]+@(?<host>${HOST}):`,
  String.raw`(?:github:)?(?=[\w-]+/)`,
].map((start) => new RegExp(`^${start}${PATH}$`, 'i'))

/** A repository's address as npm writes it. Nothing, for a text that is none. */
export function toRepositoryUrl(address: string): string | undefined {
  const parts = FORMS.map((form) => form.exec(address.trim())?.groups).find(Boolean)
  if (!parts) return undefined
  const host = parts.host?.toLowerCase() ?? 'github.com'
  const names = parts.path.split('/')
  if (names.some((name) => /^\.+(git)?$/.test(name))) return undefined
  // A longer path on GitHub is a page of the repository.
  if (host === 'github.com' && names.length > 2) return undefined
  return `git+https://${host}/${parts.path}.git`
}
