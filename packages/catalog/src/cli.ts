import { parseArgs } from 'node:util'
import { FLAG, TEXT, type Command } from './commands/command'
import { add, publish } from './commands/deliver'
import { harvest } from './commands/harvest'
import { evaluate, layers, match } from './commands/match'
import { serve } from './commands/serve'
import { refuse } from './errors'

const COMMANDS: Record<string, Command> = { serve, harvest, layers, match, add, publish, evaluate }

const helpOf = (commands: Command[]): string => `Usage: mortise-catalog COMMAND

${commands.map(({ usage }) => `  ${usage}`).join('\n\n')}

  --db PLACE    A SQLite file, mysql://…, or a running catalogue's http://…
                By default MORTISE_CATALOG_DB, or else mortise-catalog.db
  --token TEXT  The token of a shared catalogue. By default MORTISE_CATALOG_TOKEN
  --json        Prints the result as JSON`

/** A name in a design may hold anything, and must not steer the terminal. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ')

async function main([name, ...args]: string[]): Promise<void> {
  if (!name || ['help', '--help', '-h'].includes(name))
    return console.log(helpOf(Object.values(COMMANDS)))
  if (!Object.hasOwn(COMMANDS, name))
    refuse(`There is no command "${name}". Choose from: ${Object.keys(COMMANDS).join(', ')}`)
  const command = COMMANDS[name]
  const { values, positionals, tokens } = parseArgs({
    args,
    allowPositionals: true,
    tokens: true,
    options: {
      ...command.options,
      db: TEXT,
      token: TEXT,
      json: FLAG,
      help: { ...FLAG, short: 'h' },
    },
  })
  if (values.help) return console.log(helpOf([command]))
  const routesAt =
    tokens.find((token) => token.kind === 'option' && token.rawName === '--routes')?.index ??
    Infinity
  await command.run({
    operands: positionals,
    leading: tokens.flatMap((token) =>
      token.kind === 'positional' && token.index < routesAt ? token.value : [],
    ),
    options: { db: process.env.MORTISE_CATALOG_DB || 'mortise-catalog.db', ...(values as object) },
    has: (flag) => Object.hasOwn(values, flag),
    print: (value, lines) =>
      console.log(values.json ? JSON.stringify(value, null, 2) : lines.map(printable).join('\n')),
  })
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(printable(error.message))
  process.exitCode = 1
})
