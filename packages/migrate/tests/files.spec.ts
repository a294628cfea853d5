/** @jest-environment node */
import { execFileSync } from 'node:child_process'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { migrate } from '@mortise/migrate'
import fc from 'fast-check'
import { toText } from '../src/text'
import { folderOf, MAIN, moved } from './moved'

const page = (prefix: string, added: string, text: string) =>
  `<template>\n  <${prefix}-input-number\n    title="${text}"${added}\n  />\n</template>\n<style>\n.${prefix}-tag {}\n</style>\n`

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  utf8: (text) => Buffer.from(text),
  utf8WithMark: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  gbk: (text) => Buffer.from(text.replace(/\P{ASCII}/gu, '\xd6\xd0'), 'latin1'),
}

it('keeps every other byte, in any encoding and with any line end', () => {
  const texts = fc
    .array(fc.constantFrom('é', '中', '😀', ' ', '\t', 'el-tag', '&amp;'))
    .map((parts) => parts.join(''))
  const encodings = fc.constantFrom(...Object.keys(ENCODINGS))
  fc.assert(
    fc.property(texts, encodings, fc.constantFrom('\n', '\r\n', '\r'), (text, encoding, end) => {
      const saved = (code: string) => ENCODINGS[encoding](code.replaceAll('\n', end))
      const { bytes } = moved({ 'A.vue': saved(page('el', '', text)) })
      expect(bytes('A.vue')).toEqual(saved(page('mt', '\n    clamp', text)))
    }),
    { seed: 1, numRuns: 60 },
  )
})

it.each(
  [
    ['<template><el-tag /></template>\n<script>\nlet = = 1</script>', 3, 'Unexpected token'],
    ['<template>\n<el-tag></template>', 2, 'missing end tag'],
    ['<template><el-tag /></template>\n<style>\n.el-tag {</style>', 3, 'Unclosed block'],
    ['<template lang="pug">el-tag</template>', 1, 'in pug'],
    [`<template><el-tag /></template>${' '.repeat(2e6)}`, 1, 'over 2 MB'],
  ].map(([code, line, cause]) => ({ code: String(code), line, cause: String(cause) })),
)(
  'names a file that it cannot read ($cause), and leaves it whole and working',
  ({ code, line, cause }) => {
    const { text, report } = moved({
      'A.vue': code,
      'main.ts': "import E from 'element-plus'\napp.use(E)",
    })
    expect(text('A.vue')).toBe(code)
    expect(report.findings).toEqual([
      expect.objectContaining({
        file: 'A.vue',
        line,
        kind: 'edit',
        advice: expect.stringContaining(cause),
      }),
    ])
    expect(text('element-plus-leftovers.ts')).toContain("app.component('ElTag'")
  },
)

it('writes only when asked, and only what git can undo', () => {
  const before = '<template><el-tag /></template>'
  const folder = folderOf({
    'A.vue': before,
    'out/B.vue': before,
    '.gitignore': 'out',
    'main.ts': MAIN,
  })
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
    })
  expect(() => migrate(folder, { write: true })).toThrow('Git holds no file')
  git('init', '-q')
  git('add', '.')
  git('commit', '-qm', 'Start')
  expect(migrate(folder)).toMatchObject({ changed: ['A.vue', 'main.ts'], isWritten: false })
  writeFileSync(join(folder, 'A.vue'), `${before}\n`)
  expect(() => migrate(folder, { write: true })).toThrow('uncommitted work, such as A.vue')
  expect(readFileSync(join(folder, 'A.vue'), 'utf8')).toBe(`${before}\n`)
  git('commit', '-qam', 'Edit')
  expect(migrate(folder, { write: true }).isWritten).toBe(true)
  expect(migrate(folder, { write: true })).toMatchObject({ changed: [], isWritten: false })
})

it('changes nothing in an app that has no Element', () => {
  expect(
    moved({ 'A.vue': '<template><p class="label-el-x" @click="grid.doLayout()" /></template>' })
      .report.changed,
  ).toEqual([])
})

it('counts the form files that need no edit, and prints each finding with its place', () => {
  const { report } = moved({
    'A.vue': '<template><el-form /><el-affix /></template>',
    'B.vue':
      '<template><el-form-item>\n<el-col push="1" />\n<el-col push="1" /></el-form-item></template>',
  })
  expect(toText(report).split('\n').slice(-6)).toEqual([
    'To edit by hand (2)',
    '  B.vue:2  <el-col> push: Use `offset`, or `order` in CSS (also at 3)',
    '',
    '4 of 5 tags can move.',
    'No edit by hand: 1 of 2 form files.',
    'Wrote 4 files. Install the new dependencies, then build.',
  ])
})

it('keeps formatted files so, where the build would fail on them', () => {
  const tag = '<el-select v-model="order.wood" clearable placeholder="Choose a wood" />'
  const folder = folderOf({
    'package.json':
      '{ "devDependencies": { "element-plus": "2", "eslint-plugin-prettier": "5", "vite-plugin-eslint": "1" } }',
    'node_modules/.keep': '',
    'A.vue': `<template>\n  ${tag}\n</template>\n`,
    'B.vue': `<template>${tag}   </template>`,
  })
  symlinkSync(resolve('node_modules/prettier'), join(folder, 'node_modules/prettier'), 'junction')
  migrate(folder, { write: true, force: true })
  expect(readFileSync(join(folder, 'A.vue'), 'utf8')).toContain('  <mt-select\n    v-model=')
  expect(readFileSync(join(folder, 'B.vue'), 'utf8')).toContain('undefined" />   </template>')
})
