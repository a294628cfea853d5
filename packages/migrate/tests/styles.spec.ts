/** @jest-environment node */
import { movedFile, movedTemplate } from './moved'

it.each([
  [
    'a{color:var(--el-color-primary)} /* --el-color-primary */',
    'a{color:var(--mt-color-primary)} /* --el-color-primary */',
  ],
  [
    'a { --el-bg-color: var(--el-color-primary-light-9) }',
    'a { --mt-color-surface: var(--el-color-primary-light-9) }',
  ],
  [
    ':deep(.el-input__inner), // a\n.el-card__body {}',
    ':deep(.mt-input__control), // a\n.mt-card__body {}',
  ],
  ['.el-input { &__inner { a: b } }', '.mt-input { &__control { a: b } }'],
  [
    '.el-menu-item { &.is-active {} > span {} }',
    '.mt-menu-item { &[aria-current] {} > .mt-menu__label > span {} }',
  ],
  [
    '.el-dialog:not(.is-fullscreen) { margin-top: 6vh }',
    '.mt-dialog:not([data-place=fullscreen]) { --mt-dialog-top: 6vh }',
  ],
  [
    '.el-table { td { padding: 0; } th { padding: 4px 0 } }',
    '.mt-table { td { padding-block: 0; } th { padding-block: 4px } }',
  ],
  ['.el-table td { padding: 0 4px }', '.mt-table td { padding: 0 4px }'],
  [
    '.el-login-footer, .el-transfer-panel, .el-icon-mine {}',
    '.el-login-footer, .el-transfer-panel, .el-icon-mine {}',
  ],
])('moves %j', (before, after) => {
  const { code, found } = movedFile('a.scss', before)
  expect([code, found]).toEqual([after, []])
})

it.each([
  ['a.css', '.el-select__wrapper {}', 'edit .el-select__wrapper'],
  ['a.scss', '.el-dialog { &__body {} }', 'edit .el-dialog__body'],
  ['a.less', '.el-tag.is-hit { .mixin(); }', 'edit .el-tag.is-hit'],
  ['a.css', 'a { --el-button-bg-color: red }', 'edit --el-button-bg-color'],
  ['a.css', 'a { color: var(--el-tag-text-color) }', 'check --el-tag-text-color'],
  ['a.styl', '.el-tag\n  color red', 'edit .el-tag'],
  [
    'a.scss',
    '@forward "element-plus/theme-chalk/src/common/var.scss";',
    'check @forward element-plus',
  ],
])('in %s, lists %j', (path, css, finding) => {
  expect(movedFile(path, css).found).toEqual([finding])
})

it('moves classes and variables in templates and scripts', () => {
  const { code, script } = movedTemplate(
    `<p class="el-upload__tip" :class="{ 'el-tag': a }" style="color: var(--el-color-info)" />`,
    "<script>a.querySelector('.el-table__body-wrapper tbody'); set(`--el-color-${hue}`)</script>",
  )
  expect(code).toBe(
    `<p class="mt-upload__tip" :class="{ 'mt-tag': a }" style="color: var(--mt-color-info)" />`,
  )
  expect(script).toBe(
    "<script>a.querySelector('.mt-table__body'); set(`--mt-color-${hue}`)</script>",
  )
})

it('takes a class in the app’s own markup for the app’s own', () => {
  const { report } = movedTemplate(
    '<p class="el-dropdown-link" />',
    '<style>.el-dropdown-link {} [class*=el-tag] {}</style>',
  )
  const edits = report.findings.filter(({ kind }) => kind === 'edit')
  expect(edits.map(({ subject }) => subject)).toEqual(['[class*=el-tag]'])
})
