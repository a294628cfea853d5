import { dirname, join, resolve } from 'node:path'
import { glob } from 'tinyglobby'
import { classify, linkTo, pathIn, type App } from './resolve'

/** The files that `import.meta.glob` or an `import()` with a variable in it may load. */
export async function globbed(
  app: App,
  written: string,
  from: string,
): Promise<{ files: string[]; specifier: string } | undefined> {
  if (written.startsWith('!')) return { files: [], specifier: written }
  const head = written.match(/^[^*${[(]*\//)?.[0]
  if (!head) return
  const { root, resolve: options } = app.server.config
  const alias = options.alias.find(({ find }) =>
    typeof find === 'string' ? head.startsWith(find.replace(/\/?$/, '/')) : find.test(head),
  )
  const folder = head.startsWith('.')
    ? resolve(dirname(from), head)
    : head.startsWith('/')
      ? join(root, head)
      : alias && resolve(root, head.replace(alias.find, alias.replacement))
  if (!folder || /^\.\.(\/|$)/.test(pathIn(app, folder))) return
  const rest = written.slice(head.length)
  const matches = await glob(rest.replace(/\$\{[^}]*\}/g, '*'), {
    cwd: folder,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  })
  const targets = matches.sort().map((file) => classify(app, file))
  const link = linkTo(pathIn(app, from), pathIn(app, folder)).replace(/^\.\/\.\.$/, '..')
  return {
    files: targets.flatMap((target) => ('file' in target ? target.file : [])),
    specifier: link.replace(/\/?$/, '/') + rest,
  }
}
