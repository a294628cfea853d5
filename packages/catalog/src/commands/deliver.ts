import type { HarvestedComponent } from '@mortise/harvest'
import { refuse } from '../errors'
import type { Entry } from '../types'
import { needed, TEXT, withCatalog, type Command, type Given } from './command'

function findComponent(given: Given): Promise<HarvestedComponent> {
  const name = needed(given.operands[0], 'the name of a component')
  const { project, path } = given.options
  return withCatalog(given, async (catalog) => {
    const { entries } = await catalog.search({ text: name, project, limit: 1000 })
    const named = entries.filter((each) => each.name === name && (!path || each.path === path))
    const own = named.filter((each) => each.path)
    const list = (all: Entry[], say: (entry: Entry) => string): string =>
      all.slice(0, 5).map(say).join(', or ')
    if (own.length > 1)
      refuse(
        `Several components are named ${name}. Add ${list(own, (each) => `--project ${each.project} --path ${each.path}`)}`,
      )
    if (!named.length)
      refuse(
        `No component is named ${name}${entries.length ? `. Try ${list(entries, (each) => each.name)}` : ''}`,
      )
    const component = own.length ? await catalog.get(own[0].id) : undefined
    return component?.source
      ? component
      : refuse(`${name} has no stored source. It may belong to an installed library`)
  })
}

const needsOf = (needs: string[]): string[] =>
  needs.length ? ['It still needs from its app:', ...needs.map((each) => `  ${each}`)] : []

export const add: Command = {
  usage: `add NAME [--to APP] [--into FOLDER] [--project NAME] [--path FILE]
    Copies a component, and all it needs, into an app. It overwrites nothing.`,
  options: { to: TEXT, into: TEXT, project: TEXT, path: TEXT },
  async run(given) {
    const { to: app = '.', into } = given.options
    const { addComponent } = await import('../deliver')
    const result = await addComponent(await findComponent(given), { app, into })
    const packages = Object.entries(result.install).map((pair) => `"${pair.join('@')}"`)
    given.print(result, [
      ...result.written.map((file) => `Wrote ${file}`),
      `Import it from ${result.entry}`,
      ...(packages.length ? [`Then run: npm install ${packages.join(' ')}`] : []),
      ...needsOf(result.needs),
    ])
  },
}

export const publish: Command = {
  usage: `publish NAME --registry URL [--as PACKAGE] [--version 1.0.0] [--project NAME] [--path FILE]
    Makes a component an npm package, and publishes it to that registry.`,
  options: { registry: TEXT, as: TEXT, version: TEXT, project: TEXT, path: TEXT },
  async run(given) {
    const { as: name, version } = given.options
    const registry = needed(given.options.registry, '--registry')
    const { publishComponent } = await import('../deliver')
    const result = await publishComponent(await findComponent(given), { registry, name, version })
    given.print(result, [`Published ${result.name}@${result.version}`, ...needsOf(result.needs)])
  },
}
