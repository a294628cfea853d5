import { posix } from 'node:path'
import type { HarvestedComponent, Source, SourceFile } from '@mortise/harvest'

export interface Unpacked {
  /** By path, without the folders that all of them share. */
  files: Map<string, Buffer>
  /** The same, with styles as plain CSS. */
  plain: Map<string, Buffer>
  main: string
  globalStyle?: string
  /** The component's name, fit for a variable. */
  identifier: string
  dependencies: Source['dependencies']
  needs: string[]
}

// Windows drops a last dot or space, and reads a colon or a device's name as something else.
const UNSAFE_PART =
  /^$|[\\:\p{Cc}]|[. ]$|^(\.git|\.env.*|\.npmrc|node_modules|(con|prn|aux|nul|com\d|lpt\d)(\..*)?)$/iu
export const PACKAGE_NAME = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/i

/** Checks a stored component, which anyone with access to the catalogue may have written. */
export function unpack({ name, path, source }: HarvestedComponent): Unpacked {
  if (!path)
    throw new Error(`${name} comes from a library, so it has no source. Install that library.`)
  if (!source) throw new Error(`${name} was recorded without its source.`)
  const { files, plain = [], globalStyle, dependencies, needs } = source
  for (const file of [...files, ...plain])
    if (file.path.split('/').some((part) => UNSAFE_PART.test(part)))
      throw new Error(`${name} holds a path that is not allowed: ${JSON.stringify(file.path)}.`)
  for (const each of globalStyle ? [path, globalStyle] : [path])
    if (!files.some((file) => file.path === each))
      throw new Error(`${name} lacks its file ${each}.`)
  for (const [each, range] of Object.entries(dependencies))
    if (!PACKAGE_NAME.test(each) || !/^(?!\.)[\w.^~<>=|*+ -]*$/.test(range))
      throw new Error(`${name} holds a dependency that is not allowed: ${each}@${range}.`)

  let shared = posix.dirname(path)
  while (
    shared !== '.' &&
    ![...files, ...plain].every((file) => file.path.startsWith(`${shared}/`))
  )
    shared = posix.dirname(shared)
  const short = (each: string) => (shared === '.' ? each : each.slice(shared.length + 1))
  const decode = (list: SourceFile[]) =>
    new Map(list.map((file) => [short(file.path), Buffer.from(file.content, 'base64')]))
  const words = name.match(/[\p{L}\p{Nd}]+/gu) ?? []
  const identifier = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')
  return {
    files: decode(files),
    plain: decode([...files, ...plain]),
    main: short(path),
    globalStyle: globalStyle && short(globalStyle),
    identifier: /^\p{L}/u.test(identifier) ? identifier : `Component${identifier}`,
    dependencies,
    needs,
  }
}

/** A module that gives the component, with the styles of the app that it came from. */
export function entryCode({ main, globalStyle, identifier }: Unpacked): string {
  const link = (path: string) => `'./${path.replaceAll("'", "\\'")}'`
  const styles = globalStyle ? `import ${link(globalStyle)}\n\n` : ''
  return `${styles}export { default, default as ${identifier} } from ${link(main)}\n`
}
