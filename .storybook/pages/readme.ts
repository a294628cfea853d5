export interface Manifest {
  name: string
  exports: Record<string, unknown>
}

export interface Readme {
  introduction: string
  imports: string
  notes: string
}

const INSTALLING = /^It is not on the public npm registry\..*\s+```sh\n[^]*?^```$/m
const EXAMPLE = /^```(?:vue|ts)\n[^]*?^```$/m
const IMPORT = /^import (?:[^']* from )?'([^']+)'$/gm

/** Splits a package's README, leaving out what only a reader outside Storybook needs. */
export function splitReadme(text: string, { name, exports }: Manifest): Readme {
  const [, introduction = '', ...rest] = text.split('\n\n')
  const body = rest.join('\n\n')
  const imports = [...(body.match(EXAMPLE)?.[0] ?? '').matchAll(IMPORT)]
    .filter(([, from]) => from === name)
    .map(([line]) => line)
  if ('./style' in exports) imports.push(`import '${name}/style'`)
  const notes = body
    .replace(INSTALLING, '')
    .replace(EXAMPLE, '')
    .replace('Storybook lists every prop, event and slot.', '')
    .replace(/^<!--.*-->$/gm, '')
    .trim()
  return {
    introduction: introduction.replace(/ Part of Mortise.*/, ''),
    imports: imports.join('\n'),
    notes: /^[^#]/.test(notes) ? `## Notes\n\n${notes}` : notes,
  }
}
