import type { App } from './app'
import type { Source } from './source'
import type { Finding, Report } from './types'

export function toReport(
  app: App,
  unread: Source[],
  others: Finding[],
): Omit<Report, 'changed' | 'isWritten'> {
  const uses = app.files.flatMap((file) => file.uses)
  const forms = [
    ...app.files
      .filter((file) => file.uses.some(({ tag }) => tag.startsWith('form')))
      .map(({ source }) => source),
    ...unread.filter(({ text }) => /el-form|ElForm/.test(text)),
  ]
  const findings = [...app.files.map(({ source }) => source), ...unread].flatMap(
    (source) => source.findings,
  )
  const kept = uses.filter(({ stays }) => stays !== undefined).length
  return {
    tags: { moved: uses.length - kept, kept },
    formFiles: {
      total: forms.length,
      withNoEdit: forms.filter((source) => source.findings.every(({ kind }) => kind !== 'edit'))
        .length,
    },
    findings: [...others, ...findings].sort(
      (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line,
    ),
  }
}
