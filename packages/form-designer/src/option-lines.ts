import type { ConfigTreeOption } from '@mortise/schema-form'

/**
 * A line is a label, or a label and a value with a tab between them, as two columns of a
 * spreadsheet are copied. In a tree, a line belongs to the last one that is less indented.
 */
export function readOptions(text: string, isTree: boolean): ConfigTreeOption[] {
  const top: ConfigTreeOption[] = []
  const open: { indent: number; option: ConfigTreeOption }[] = []
  for (const line of text.split(/\r\n?|\n/).filter((each) => each.trim())) {
    const [label, value] = line
      .trim()
      .split('\t')
      .map((each) => each.trim())
    const option = { value: value || label, label }
    const indent = isTree ? line.search(/\S/) : 0
    while (open.length && open.at(-1)!.indent >= indent) open.pop()
    ;(open.length ? (open.at(-1)!.option.children ??= []) : top).push(option)
    open.push({ indent, option })
  }
  return top
}
