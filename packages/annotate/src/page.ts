import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Design } from '@mortise/design'
import type { Annotations } from '@mortise/design-library'

export interface PageData {
  title: string
  design: Design
  annotations: Annotations
}

function built(name: string): string {
  const manifest = createRequire(import.meta.url).resolve('@mortise/annotate/package.json')
  return readFileSync(join(manifest, '../dist/browser', name), 'utf8')
}

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`

/** One HTML page that needs nothing else. What comes from the design is in base64, and never markup. */
export function toPage(data: PageData): string {
  const script = built('page.js').replace(/<(?=\/script|!--)/gi, '\\x3c')
  const style = built('page.css')
  const policy = `default-src 'none'; img-src blob: data:; script-src ${hashOf(script)}; style-src ${hashOf(style)}`
  return `<!doctype html>
<html lang="en" data-theme="auto">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width">
<title>Annotated design</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<div id="app">Opening the design…</div>
<script type="application/gzip" id="data">${gzipSync(JSON.stringify(data)).toString('base64')}</script>
<script>${script}</script>
<!--
${built('page.licences.txt').replaceAll('--', '- -')}
-->
</html>
`
}
