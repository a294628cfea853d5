import { findLayer, lookOfLayer, readDesignFile, walkLayers } from '@mortise/design'
import { refuse } from '../errors'
import { evaluate as measure } from '../evaluate'
import { openLocal } from '../local'
import { needed, TEXT, toCount, withCatalog, type Command } from './command'

export const layers: Command = {
  usage: `layers FILE [--depth N]
    Lists the layers of a Sketch file, or of a Figma file's JSON, with their ids.`,
  options: { depth: TEXT },
  run({ operands, options, print }) {
    const most = toCount(options.depth, '--depth') ?? Infinity
    const [found, lines]: [object[], string[]] = [[], []]
    for (const page of readDesignFile(needed(operands[0], 'a design file')).pages) {
      lines.push(page.name)
      walkLayers(page.layers, ({ id, name, kind, box }, { length: depth }) => {
        found.push({ id, name, kind, page: page.name, depth, ...box })
        const size = `${Math.round(box.width)}×${Math.round(box.height)}`
        lines.push(`${'  '.repeat(depth + 1)}${name}  (${kind}, ${size})  ${id}`)
        return depth + 1 < most
      })
    }
    print(found, lines)
  },
}

export const match: Command = {
  usage: `match FILE --layer ID [--limit 10]
    Ranks the stored components by how like that layer they are.`,
  options: { layer: TEXT, limit: TEXT },
  async run(given) {
    const { operands, options, print } = given
    const [file, id] = [needed(operands[0], 'a design file'), needed(options.layer, '--layer')]
    const layer =
      findLayer(readDesignFile(file), id) ??
      refuse(`${file} has no layer "${id}". "layers" lists the ids`)
    const look = lookOfLayer(layer)
    if (!look.leaves.length) refuse(`Nothing shows in the layer "${layer.name}"`)
    const matches = await withCatalog(given, (catalog) =>
      catalog.rank(look, toCount(options.limit, '--limit')),
    )
    const lines = matches.map(
      ({ score, name, project, path, reason }) =>
        `${score.toFixed(2)}  ${name}  ${project}  ${path ?? '(library)'}  ${reason}`,
    )
    print(matches, matches[0]?.isClose ? lines : ['Nothing is close.', ...lines])
  },
}

export const evaluate: Command = {
  usage: `evaluate FOLDER
    Measures the ranking on the designs and the labels.json in a folder, beside two baselines.`,
  async run({ operands, options, print }) {
    const catalog = await openLocal(options.db, false)
    const items = await catalog.looks().finally(catalog.close)
    const result = measure(needed(operands[0], 'a folder'), items)
    print(result, [
      `${result.labels} labels, ranked among ${result.components} components`,
      ...Object.entries(result.methods).map(
        ([name, { top1, top5 }]) =>
          `${name.padEnd(12)}top-1 ${top1.toFixed(2)}  top-5 ${top5.toFixed(2)}`,
      ),
      ...result.misses.map(
        ({ title, rank, first }) => `${title}: rank ${rank || 'over 50'}, after ${first}`,
      ),
    ])
  },
}
