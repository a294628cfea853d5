import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { App } from './app'
import { keyOf } from './read/ast'
import { dependenciesOf } from './rewrite/manifests'

const BY_NAME =
  /element-plus$|element-ui|^@smallwei\/avue$|^plus-pro-components$|^@pureadmin\/(table|descriptions)$|plugin.*-element$/

function asksForElement(manifest: string): boolean {
  if (!existsSync(manifest)) return false
  return /"peerDependencies"\s*:\s*\{[^}]*"element-plus"/.test(readFileSync(manifest, 'utf8'))
}

/** Libraries that are built on Element may draw any of its tags, and expect the app to provide them. */
export function findDependents(app: App, folder: string): void {
  for (const file of app.files) {
    for (const entry of dependenciesOf(file)) {
      const name = keyOf(entry) ?? ''
      if (/^(element-plus|unplugin-.*|@mortise\/.*)$/.test(name)) continue
      const manifest = join(folder, dirname(file.source.path), 'node_modules', name, 'package.json')
      if (!BY_NAME.test(name) && !asksForElement(manifest)) continue
      app.needsEveryTag = true
      const advice =
        "It is built on Element, which stays whole for it. Where you give it columns, items or panes, keep those Element's"
      file.source.note(entry.start!, 'check', name, advice)
    }
  }
}
