import { build } from 'esbuild'
import { expect, test } from '../../../tests/support/browser'

const { outputFiles } = await build({
  entryPoints: ['packages/harvest/src/browser/client/look.ts'],
  bundle: true,
  globalName: 'harvest',
  write: false,
})

const PICTURE = `url('data:image/svg+xml,<svg xmlns=%22http://www.w3.org/2000/svg%22/>')`

const CASES: Record<string, [html: string, leaves: object[]]> = {
  'a block’s words as one text': [
    '<p style="font: 700 20px Arial; color: oklch(0 0 0)">One <a>two</a> three</p>',
    [{ kind: 'text', color: '#000000', fontSize: 20, fontWeight: 700 }],
  ],
  'a field with its placeholder and its arrow': [
    `<input placeholder="Name" style="box-sizing: border-box; width: 200px; height: 40px; border: 1px solid #111; border-radius: 4px; background: ${PICTURE} no-repeat right 8px center / 16px">`,
    [
      { kind: 'box', width: 200, height: 40, borderColor: '#111111', radius: 4 },
      { kind: 'icon', x: 176, y: 12, width: 16, height: 16 },
      { kind: 'text' },
    ],
  ],
  'one border as a line, and a pseudo-element': [
    '<style>b::before { content: ""; position: absolute; inset: 5px auto auto 20px; width: 10px; height: 10px; background: red }</style><b style="display: block; position: relative; height: 30px; border-left: 4px solid blue"></b>',
    [
      { kind: 'box', x: 0, width: 4, height: 30, color: '#0000ff' },
      { kind: 'box', x: 24, y: 5, width: 10, color: '#ff0000' },
    ],
  ],
  'nothing that is hidden or cut off': [
    `<div><p hidden>A</p><p style="opacity: 0">B</p><p style="position: absolute; left: -999em">C</p>
     <p style="position: absolute; clip-path: inset(50%)">D</p><p style="height: 0; overflow: hidden">E</p><svg width="9" height="9"/></div>`,
    [{ kind: 'icon', width: 9 }],
  ],
}

for (const [title, [html, leaves]] of Object.entries(CASES)) {
  test(`a look holds ${title}`, async ({ page }) => {
    await page.setContent(`<!doctype html><body>${html}`)
    await page.addScriptTag({ content: outputFiles[0].text })
    expect(
      await page.evaluate('harvest.lookOf([...document.body.children]).look.leaves'),
    ).toMatchObject(leaves)
  })
}
