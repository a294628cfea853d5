import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const FOLDER = '.storybook/guides'

/** Storybook lists only MDX as pages, so each `docs/*.md` gets a stub. Returns their pattern. */
export function writeGuides(): string {
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  for (const file of readdirSync('docs').filter((name) => name.endsWith('.md'))) {
    const heading = readFileSync(`docs/${file}`, 'utf8').match(/^# (.+)/)?.[1]
    if (!heading) throw new Error(`docs/${file} must start with a "# Heading", to name its page`)
    // A slash would start a folder in the sidebar.
    const title = heading.replaceAll('/', '∕').replaceAll('"', '&quot;').replaceAll('`', '')
    writeFileSync(
      `${FOLDER}/${file}x`,
      `import { Meta } from '@storybook/addon-docs/blocks'
import { Prose } from '../pages/prose'
import text from '../../docs/${file}?raw'

<Meta title="Guides/${title}" />

<Prose path="docs/${file}" text={text} />
`,
    )
  }
  return './guides/*.mdx'
}
