import type { Get } from './fetcher'
import { Sheet } from './use-sheets'

export interface Prepared {
  url: string
  /** An ES module. */
  code: string
  sheets: Sheet[]
}

const ASSET = /\.(png|jpe?g|gif|svg|webp|avif|ico|woff2?|mp[34]|webm)$/i

function sheetOf(css: string, url: string): Sheet {
  if (/^\s*@import\s/m.test(css))
    throw new Error(`${url} has an @import. Import that CSS from a script`)
  // It will belong to the page, and its addresses were written for where it came from.
  const located = css.replace(
    /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)/g,
    (whole, ...found) => {
      const address: string | undefined = found[0] ?? found[1] ?? found[2]
      return !address || /^(#|[a-z]+:)/i.test(address) ? whole : `url("${new URL(address, url)}")`
    },
  )
  return new Sheet(located)
}

/** Any file that can be imported, as a script and its styles. */
export async function prepare(asked: string, get: Get): Promise<Prepared> {
  if (ASSET.test(new URL(asked).pathname))
    return { url: asked, code: `export default ${JSON.stringify(asked)}`, sheets: [] }
  const { url, text } = await get(asked)
  const endingOf = (address: string): string | undefined =>
    /\.(vue|m?ts|css|json)$/.exec(new URL(address).pathname)?.[1]
  const ending = endingOf(url) ?? endingOf(asked)
  if (ending === 'css') return { url, code: '', sheets: [sheetOf(text, url)] }
  if (ending === 'json')
    return { url, code: `export default JSON.parse(${JSON.stringify(text)})`, sheets: [] }
  if (!ending) return { url, code: text, sheets: [] }
  if (ending !== 'vue')
    return { url, code: (await import('./strip-types')).stripTypes(text, url), sheets: [] }
  const { code, styles } = await (await import('./compile')).compile(text, url, get)
  return { url, code, sheets: styles.map((css) => sheetOf(css, url)) }
}
