import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { findPackages } from '../workspace'

export const docPaths = (): string[] =>
  [
    'README.md',
    ...readdirSync('docs').map((file) => `docs/${file}`),
    ...findPackages().map(({ id }) => `packages/${id}/README.md`),
  ].filter((path) => path.endsWith('.md') && existsSync(path))

/** Each doc, with the code block after a `<!-- file: path -->` comment taken from that file. */
export function docFiles(): Record<string, string> {
  const fill = (text: string): string =>
    text.replace(
      /(<!-- file: (\S+) -->\s+```\w+\n)[^]*?^```$/gm,
      (_, opening: string, path: string) => `${opening}${readFileSync(path, 'utf8')}\`\`\``,
    )
  return Object.fromEntries(docPaths().map((path) => [path, fill(readFileSync(path, 'utf8'))]))
}
