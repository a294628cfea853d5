import { execSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { NodePlopAPI } from 'plop'
import { sync } from '../sync'
import { findPackages, SCOPE } from '../workspace'
import { nameProblem, toId, toPascal } from './component-name'
import { writeAll } from '../write'

/** Each is a folder of templates. A control's are laid over those of a component. */
const KINDS = {
  component: 'a package with a component, style, test, story and README',
  control: 'the same for a form control, with its fixture for the contract test',
}

const templatesIn = (kind: string): [file: string, template: string][] =>
  readdirSync(join('scripts/plop', kind), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.hbs'))
    .map((file) => [file, readFileSync(join('scripts/plop', kind, file), 'utf8')])

export function addComponentGenerator(plop: NodePlopAPI, kind: keyof typeof KINDS): void {
  async function writePackage({ name }: Record<string, string>): Promise<string> {
    const id = toId(name)
    const words = id.replaceAll('-', ' ')
    const data = {
      scope: SCOPE,
      id,
      words,
      title: words[0].toUpperCase() + words.slice(1),
      Name: toPascal(id),
      versions: Object.fromEntries(findPackages().map((pkg) => [pkg.id, pkg.manifest.version])),
    }
    const files = [...templatesIn('component'), ...templatesIn(kind)].map(([file, template]) => [
      // Handlebars would take a Windows separator for an escape.
      join('packages', id, plop.renderString(file.replaceAll('\\', '/').slice(0, -4), data)),
      plop.renderString(template, data),
    ])
    await writeAll(Object.fromEntries(files))
    return `wrote packages/${id}`
  }

  function link(): string {
    // Yarn runs no script while a workspace is missing from its lockfile.
    execSync('yarn install --no-immutable', { stdio: 'pipe' })
    return 'linked it into the workspace'
  }

  plop.setGenerator(kind, {
    description: KINDS[kind],
    prompts: [
      {
        type: 'input',
        name: 'name',
        message: 'Name, such as date-badge:',
        validate: (name: string) => nameProblem(name) ?? true,
      },
    ],
    actions: [writePackage, sync, link],
  })
}
