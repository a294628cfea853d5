/**
 * Stands in for async-validator's URL pattern, whose time grows exponentially with the number of
 * labels in a host name.
 */
export function isUrl(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > 2048 || /[\s"\\]/.test(value)) return false
  const rest = /^(?:(?:[a-z]+:)?\/\/|www\.)([^/].*)/i.exec(value)?.[1]
  if (!rest) return false
  try {
    const host = new URL(`http://${rest}`).hostname
    // The parser reads "1" as the address 0.0.0.1, so an address must stand there in full.
    if (/^[\d.]+$/.test(host)) return rest.includes(host)
    return /^localhost$|^\[|^(?:[a-z\d][\w-]*\.)+[a-z][a-z\d-]+$/.test(host)
  } catch {
    return false
  }
}
