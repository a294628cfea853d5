import { resolve } from 'node:path'
import { refuse } from '../errors'
import { FLAG, TEXT, withCatalog, type Command } from './command'

export const harvest: Command = {
  usage: `harvest [APP] [--routes /,/orders] [--storybook] [--project NAME] [--before FILE] [--allow-outside]
    Visits the routes of a Vite app, or the stories of a Storybook, and stores their components.
    --before names a module that gets the Playwright page first, to sign in. Screenshots show real data.`,
  options: { routes: TEXT, storybook: FLAG, project: TEXT, before: TEXT, 'allow-outside': FLAG },
  async run(given) {
    const { operands, options, has, print } = given
    const listed = options.routes?.split(/[,\s]+/).filter(Boolean)
    // In `--routes /a /b`, all but the first arrive as operands.
    const root = given.leading[0] ?? '.'
    const routes = [
      ...(listed ?? (has('storybook') ? [] : ['/'])),
      ...operands.slice(given.leading.length),
    ]
    const { harvest } = await import('@mortise/harvest')
    const result = await withCatalog(
      given,
      (catalog) =>
        harvest({
          root: resolve(root),
          routes,
          storybook: has('storybook'),
          project: options.project,
          before: options.before && resolve(options.before),
          allowOutside: has('allow-outside'),
          onComponent: catalog.put,
          onProgress: (line) => console.error(line),
        }),
      true,
    )
    if (!result.components)
      refuse(`No component was found. ${result.problems[0] ?? 'Check the routes'}`)
    print(result, [...result.problems, `Stored ${result.components} components`])
  },
}
