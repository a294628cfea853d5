import type { Finding, FindingKind } from './types'

export interface Span {
  start: number
  end: number
}

interface Edit extends Span {
  text: string
}

/** One file's text, with the edits and findings for it. Every place is an offset in that text. */
export class Source {
  readonly findings: Finding[] = []
  private readonly edits: Edit[] = []
  private lineEnds: number[] | undefined

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get isTouched(): boolean {
    return this.edits.length + this.findings.length > 0
  }

  get newline(): string {
    return /\r\n|\n|\r/.exec(this.text)?.[0] ?? '\n'
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text })
  }

  isEdited(at: number): boolean {
    return this.edits.some(({ start, end }) => start <= at && at < end)
  }

  insert(at: number, text: string): void {
    this.replace({ start: at, end: at }, text)
  }

  /** The spaces and line ends that stand right before a place. */
  spaceBefore(at: number): string {
    let start = at
    while (/[ \t\r\n]/.test(this.text[start - 1] ?? '')) start--
    return this.text.slice(start, at)
  }

  /** What puts something new before a place, on a line of its own if that place starts one. */
  separatorAt(at: number): string {
    const indent = /[\r\n]([ \t]*)$/.exec(this.spaceBefore(at))?.[1]
    return indent === undefined ? ' ' : this.newline + indent
  }

  /** Where it is all that its line holds, the line goes too. */
  remove({ start, end }: Span): void {
    const indent = /(?<=^|[\r\n])[ \t]*$/.exec(this.text.slice(Math.max(0, start - 200), start))
    const rest = /^[ \t]*(\r\n|\n|\r)?/.exec(this.text.slice(end, end + 200))!
    const isAlone = indent && rest[1]
    if (isAlone) this.replace({ start: start - indent[0].length, end: end + rest[0].length }, '')
    else this.replace({ start, end: rest[1] ? end : end + rest[0].length }, '')
  }

  /** With the space or line end that sets it apart. */
  removeAttribute({ start, end }: Span): void {
    this.replace({ start: start - this.spaceBefore(start).length, end }, '')
  }

  note(at: number, kind: FindingKind, subject: string, advice: string): void {
    this.lineEnds ??= [...this.text.matchAll(/\r\n|\n|\r/g)].map(({ index }) => index)
    const after = this.lineEnds.findIndex((end) => end >= at)
    const line = (after < 0 ? this.lineEnds.length : after) + 1
    if (this.findings.some((each) => each.line === line && each.subject === subject)) return
    this.findings.push({ file: this.path, line, kind, subject, advice })
  }

  /** An edit inside something that another one replaces is left out. */
  edited(): string {
    const isInsertion = ({ start, end }: Edit): number => Number(start === end)
    const edits = this.edits.toSorted(
      (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
    )
    let [result, at] = ['', 0]
    for (const { start, end, text } of edits) {
      if (start < at) continue
      result += this.text.slice(at, start) + text
      at = end
    }
    return result + this.text.slice(at)
  }
}
