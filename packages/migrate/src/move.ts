import type { App } from './app'
import type { AppFile } from './read/app-file'
import { findOwnClasses } from './rewrite/classes'
import { findConfigPaths, rewriteGenerated, rewriteResolver } from './rewrite/config'
import { rewriteImports } from './rewrite/imports'
import { loosenCallbacks } from './rewrite/loosen'
import { rewriteManifest, rewriteTsconfig } from './rewrite/manifests'
import { rewriteReferences } from './rewrite/references'
import { rewritePlugin, rewriteSetup } from './rewrite/setup'
import { findNamedTags } from './rewrite/strings'
import { rewriteStyles } from './rewrite/styles'
import { rewriteDirectives, rewriteTags } from './rewrite/tags'
import { findVariables } from './rewrite/variables'

/** Each round needs what the one before it learnt of all the files. Gives whether it found the app's start. */
export function move(app: App): boolean {
  const { files } = app
  const plugins = files.flatMap(rewritePlugin)
  app.hasPlugin = plugins.length > 0
  for (const file of files) {
    findNamedTags(file, app)
    findVariables(file, app)
    findOwnClasses(file, app)
    findConfigPaths(file, app)
  }
  for (const file of files) {
    rewriteTags(file, app)
    rewriteDirectives(file, app)
    rewriteStyles(file, app)
    loosenCallbacks(file)
    if (!file.isJson) rewriteImports(file, app, rewriteReferences(file, app))
  }
  const hasElement = ({ source }: AppFile): boolean =>
    source.isTouched || source.text.includes('element-plus')
  if (!app.keepsElement && !files.some(hasElement)) return true
  const hasStart = rewriteSetup(app, plugins)
  for (const file of files) rewriteResolver(file, app)
  for (const file of files) {
    if (/\.d\.ts$|auto-import.*\.json$/.test(file.source.path)) rewriteGenerated(file, app)
    if (file.isJson) rewriteTsconfig(file, app)
    rewriteManifest(file, app)
  }
  return hasStart
}
