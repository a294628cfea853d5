import type { Finding, FindingKind, Report } from './types'

const TITLES: Record<FindingKind, string> = {
  kept: "Stays Element's, and works as before",
  check: 'Moved, and worth a look',
  edit: 'To edit by hand',
}

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`

/** One row for each subject in a file. */
function toRows(findings: Finding[]): string[] {
  const groups = new Map<string, Finding[]>()
  for (const each of findings) {
    const key = [each.file, each.subject, each.advice].join()
    groups.set(key, [...(groups.get(key) ?? []), each])
  }
  return [...groups.values()].map(([{ file, line, subject, advice }, ...others]) => {
    const also = others.length ? ` (also at ${others.map((each) => each.line).join(', ')})` : ''
    return `  ${file}:${line}  ${subject}: ${advice}${also}`
  })
}

function outcome({ changed, isWritten }: Report): string {
  if (!changed.length) return 'There is nothing to change.'
  const files = count(changed.length, 'file')
  return isWritten
    ? `Wrote ${files}. Install the new dependencies, then build.`
    : `Nothing is written yet. --write changes ${files}.`
}

/** What matters most comes last, where a terminal shows it. */
export function toText(report: Report): string {
  const { findings, tags, formFiles } = report
  const lines = Object.entries(TITLES).flatMap(([kind, title]) => {
    const found = findings.filter((each) => each.kind === kind)
    if (!found.length) return []
    const rows = toRows(found)
    return [`${title} (${found.length})`, ...rows, '']
  })
  if (tags.moved + tags.kept)
    lines.push(`${tags.moved} of ${count(tags.moved + tags.kept, 'tag')} can move.`)
  if (formFiles.total)
    lines.push(
      `No edit by hand: ${formFiles.withNoEdit} of ${count(formFiles.total, 'form file')}.`,
    )
  // A file's name or text must not steer the terminal.
  return [...lines, outcome(report)].map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n')
}
