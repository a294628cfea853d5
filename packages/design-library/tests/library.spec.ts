/** @jest-environment node */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readDesign } from '@mortise/design'
import { annotate, draftLibrary, loadLibrary } from '@mortise/design-library'
import { fillCode, tokenOfColor, tokenOfSize } from '@mortise/design-library/internal'
import { compileScript, parse } from 'vue/compiler-sfc'
import { serve } from '../../../tests/support/serve'
import { figma, instance, layer, master, node, rect, sketch, text } from '../../design/tests/files'

const AT = [0, 0, 100, 40]
const marker = (name: string) => rect(`${name} marker`, AT, undefined, { name, style: {} })
const label = (string: string, id = 'label', y = 10) => text(id, [10, y, 60, 20], string)
const button = master('button', [100, 40], [rect('back', AT), label('Button')], {
  name: 'Controls / Button',
})

const found = (file: Buffer, entries: object[]) => {
  const { findings, components, unmatched } = annotate(readDesign(file), { entries } as never)
  return [
    ...findings.map(({ layer, component, by }) => `${layer} ${components[component].name} ${by}`),
    ...unmatched.map(({ layer }) => layer),
  ]
}

it('knows a component by its marker, then by its symbol, then by its master’s name, and nothing else', () => {
  const layers = [
    layer('artboard', 'screen', [0, 0, 900, 900], {
      layers: [
        marker('x-tag'),
        layer('group', 'detached', AT, { layers: [marker('<XTag />'), label('New')] }),
        layer('group', 'painted', AT, { layers: [rect('x-tag', AT), label('New')] }),
        instance('marked', 'tag', AT),
        instance('renamed', 'local', AT),
        instance('same name', 'copy', AT),
        instance('card', 'card', AT, {}, { name: 'Controls / Button' }),
        instance('swapped', 'card', AT, { inner_symbolID: 'tag' }),
      ],
    }),
    master('tag', [100, 40], [marker('x-tag')]),
    master('copy', [100, 40], [], { name: 'Controls/Button' }),
    master('card', [100, 40], [instance('inner', 'local', AT)]),
  ]
  const foreignSymbols = [
    { symbolMaster: { ...button, symbolID: 'local' }, originalMaster: button },
  ]
  const drafted = draftLibrary(readDesign(sketch([button]))).entries
  expect(drafted).toMatchObject([
    { group: 'Controls', name: 'Button', code: '<ControlsButton>${1:Button}</ControlsButton>' },
  ])
  const entries = [
    ...drafted,
    { name: 'Wrong', symbols: ['tag'] },
    { name: 'Tag', marker: 'x-tag', code: '<XTag />' },
  ]
  expect(found(sketch(layers, { foreignSymbols }), entries)).toEqual([
    'detached Tag marker',
    'marked Tag marker',
    'renamed Button symbol',
    'same name Button name',
    'card/inner Button symbol',
    'swapped/inner Tag marker',
    'inner Button symbol',
    ...['painted', 'card', 'swapped'],
  ])
})

it('knows a Figma component by its key, and a variant by the name of its set', () => {
  const file = figma(
    ['a', 'b'].map((componentId) => node('INSTANCE', componentId, AT, { componentId })),
    {
      components: {
        a: { key: 'key-a', name: 'Other' },
        b: { key: 'key-b', name: 'Size=Large', componentSetId: 's' },
      },
      componentSets: { s: { name: 'Tag' } },
    },
  )
  expect(found(file, [{ name: 'Button', symbols: ['key-a'] }, { name: 'Tag' }])).toEqual([
    'a Button symbol',
    'b Tag name',
  ])
})

describe('code', () => {
  const groupOf = (...layers: object[]) =>
    readDesign(sketch([layer('group', 'g', AT, { layers })])).pages[0].layers[0]
  const ODD = `It's "<b>" & {{ 1 }}\\`

  it.each([
    [
      '<a title="${2:x}">${Head:x}</a>',
      '<a title="Below">It\'s &quot;&lt;b&gt;&quot; &amp; &#123;&#123; 1 &#125;&#125;\\</a>',
    ],
    [
      '<a :b="[\'${1:x}\']">${3:Kept} ${count}</a>',
      "<a :b=\"['It\\'s \\u0022\\u003cb>\\u0022 \\u0026 {{ 1 }}\\\\']\">Kept ${count}</a>",
    ],
    ['Text("${Old:x}"), Text("${2:x}")', 'Text("It\'s \\"<b>\\" & {{ 1 }}\\\\"), Text("Below")'],
  ])('takes the design’s texts as text: %s', (code, filled) => {
    expect(fillCode(code, groupOf(label('Below', 'body', 40), label(ODD, 'Head'))).code).toBe(
      filled,
    )
  })

  it('leaves a script’s own expressions, and names the texts that did not meet', () => {
    const code = '`${on ? a : b}` ${on?a:b} <a title="${Title:Old}" alt="${Alt:Other}">'
    expect(fillCode(code, groupOf(label('Only', 'Only')))).toEqual({
      code: '`${on ? a : b}` ${on?a:b} <a title="Old" alt="Other">',
      sampleTexts: ['Old', 'Other'],
      unusedTexts: ['Only'],
    })
  })

  it('with no placeholders has the master’s text replaced', () => {
    const [own] = readDesign(
      sketch([instance('i', 'button', AT, { label_stringValue: 'Pay' }), button]),
    ).pages[0].layers
    expect(fillCode('<Button kind="big">\n Button\n</Button>', own).code).toBe(
      '<Button kind="big">\n Pay\n</Button>',
    )
  })

  it('of Mortise compiles, whatever the texts are, and its tokens are the theme’s', async () => {
    const { entries, tokens } = await loadLibrary()
    expect(entries.length).toBeGreaterThan(40)
    for (const { code } of entries) {
      const names = code!.match(/(?<=\$\{)[^:]+/g) ?? []
      const { descriptor, errors } = parse(
        fillCode(code!, groupOf(...names.map((name) => label(ODD, name)))).code,
      )
      expect(errors).toEqual([])
      // Anything that the script does not declare would be looked for on the instance.
      expect(compileScript(descriptor, { id: 'a', inlineTemplate: true }).content).not.toMatch(
        /_ctx\.|_resolveComponent|toDisplayString/,
      )
    }
    expect([tokenOfColor(tokens!, '#ffffff')[0], tokenOfSize(tokens!, 8, /radius/)]).toEqual([
      '--mt-color-surface',
      ['--mt-radius-md'],
    ])
  })
})

describe('a library’s file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'library-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  function load(content: string | Buffer) {
    writeFileSync(join(folder, 'a.json'), content)
    return loadLibrary(join(folder, 'a.json'))
  }
  const GOOD =
    '[\r\n{"name": "Knöpfe", "code": ["<a>", "</a>"], "docs": "b.html", "symbols": "s", "group": null}]'
  const entries = [{ name: 'Knöpfe', code: '<a>\n</a>', docs: 'b.html', symbols: ['s'] }]

  it('is read as people save it, and from an address', async () => {
    const wide = Buffer.from(`\ufeff${GOOD}`, 'utf16le')
    for (const content of [
      GOOD,
      `\ufeff${GOOD}`,
      wide,
      Buffer.from(wide).swap16(),
      wide.subarray(2),
    ])
      expect((await load(content)).entries).toEqual(entries)
    const server = await serve(({ url }, response) =>
      response.writeHead(url === '/ui/a' ? 200 : 404).end(GOOD),
    )
    try {
      expect((await loadLibrary(`${server.url}/ui/a`)).entries[0].docs).toBe(
        `${server.url}/ui/b.html`,
      )
      await expect(loadLibrary(server.url)).rejects.toThrow('answered 404')
    } finally {
      server.close()
    }
    await expect(loadLibrary('none.json')).rejects.toThrow('no such file')
  })

  it.each([
    ['[{"name": "a"},]', /not valid JSON at line 1, column 16/],
    ['{"components": []}', /have one as "entries"/],
    [
      '[{"name": "a"}, {"code": 1}, 2]',
      /entries\[1\].name is missing; entries\[1\].code must be text; entries\[2\] must be an object/,
    ],
    ['[{"name": "a", "docs": " java\\nscript:x"}]', /entries\[0\].docs must be an http/],
    ['[{"name": "a", "symbols": [{}], "symbol": "s"}]', /has "symbol".*symbols\[0\]/],
    ['{"entries": [], "tokens": {"a": 1}}', /tokens\["a"\]/],
  ])('%s is refused with its place', (content, message) =>
    expect(load(content)).rejects.toThrow(message),
  )
})
