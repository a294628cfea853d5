// Prints the migration tool's table of differences into its guide.
import {
  GROUPS,
  LACKING,
  listOf,
  PLACING,
  SERVICES,
  TOKENS,
  type Difference,
} from '../../packages/migrate/src/table'

export const GUIDE = 'docs/element-plus.md'

const code = (names: string[]): string => names.map((name) => `\`${name}\``).join(', ')

const labelled = (label: string, text: string): string[] => (text ? [`**${label}** ${text}`] : [])

function written({ defaults = [], renamed = {} }: Difference): string {
  const props = defaults.map(({ prop, value }) =>
    typeof value !== 'string' || value === 'true' ? prop : `${prop}: ${value}`,
  )
  const names = Object.entries(renamed).map(([from, to]) => `\`${to}\` for \`${from}\``)
  return [code(props) || [], ...names].flat().join(', ')
}

function row([name, difference]: [string, Difference]): string[] {
  const { differs, checks = [], needless, cosmetic, stays, lacks = {}, members } = difference
  const differences = [
    differs ?? [],
    ...checks.map(({ subject, advice }) => `\`${subject}\`: ${advice}`),
  ]
  const done = [
    ...labelled('Adds', written(difference)),
    ...labelled('Drops', code(listOf(needless).filter((each) => !listOf(PLACING).includes(each)))),
    ...labelled('Drops and lists', code(listOf(cosmetic))),
    ...labelled('Keeps Element’s for', code(listOf(stays))),
  ]
  const left = [
    ...Object.entries(lacks).map(([names, advice]) => `${code(listOf(names))}: ${advice}`),
    ...labelled('Offers only', code(listOf(members))),
  ]
  const cells = [differences.flat(), done, left].map((parts) => parts.join('. '))
  return cells.some(Boolean) ? [`| \`${name}\` | ${cells.join(' | ')} |`] : []
}

function section([title, entries]: [string, Record<string, Difference>]): string {
  const head = ['| Name | Differs | The tool | Not in Mortise |', '| - | - | - | - |']
  return [`### ${title}`, '', ...head, ...Object.entries(entries).flatMap(row)].join('\n')
}

const PARTS: Record<string, string> = {
  placing: `Popups stand in [the top layer](overlays.md) and find their own place, so the tool drops ${code(listOf(PLACING))} from them.`,
  lacking: `${code(LACKING)}.`,
  components: Object.entries({ ...GROUPS, Services: SERVICES })
    .map(section)
    .join('\n\n'),
  tokens: [
    '| `--el-` | `--mt-` |',
    '| - | - |',
    ...Object.entries(TOKENS)
      .filter(([theirs, ours]) => theirs !== ours)
      .map(([theirs, ours]) => `| \`${theirs}\` | \`${ours}\` |`),
  ].join('\n'),
}

export const withDifferences = (guide: string): string =>
  guide.replace(
    /(<!-- differences: (\w+) -->)[^]*?(<!-- \/differences -->)/g,
    (_, opening: string, part: string, closing: string) =>
      [opening, PARTS[part], closing].join('\n\n'),
  )
