/** @jest-environment node */
import { findLayer, readDesign, toSvg } from '@mortise/design'
import fc from 'fast-check'
import { figma, instance, layer, master, node, rect, rgb, sketch, text, zip } from './files'

const frames = (file: Buffer, ...ids: string[]) => {
  const design = readDesign(file)
  return ids.map((id) => Object.values(findLayer(design, id)!.box))
}

describe('Sketch', () => {
  const button = master(
    'button',
    [100, 40],
    [rect('back', [0, 0, 100, 40]), text('label', [20, 10, 60, 20], 'Button')],
  )
  const card = master(
    'card',
    [200, 100],
    [
      instance('one', 'button', [0, 0, 100, 40], { label_stringValue: 'Inner' }),
      instance('two', 'button', [0, 50, 100, 40]),
    ],
  )

  it('expands instances, where the outer override wins, and leads a foreign symbol back', () => {
    const design = readDesign(
      sketch(
        [
          card,
          instance('a', 'card', [0, 0, 200, 100], {
            'one/label_stringValue': 'Outer',
            two_symbolID: '',
            'one/back_layerStyle': 'blue',
            gone_stringValue: 'x',
          }),
          instance(
            'old',
            'card',
            [0, 0, 200, 100],
            {},
            { overrides: { two: { label: 'Old' }, one: { symbolID: 'lost' } } },
          ),
          rect('hidden', [0, 0, 1, 1], undefined, { isVisible: false }),
          layer('slice', 'slice', [0, 0, 1, 1]),
          master('loop', [1, 1], [instance('self', 'loop', [0, 0, 1, 1])]),
        ],
        {
          foreignSymbols: [{ symbolMaster: button, originalMaster: { symbolID: 'in-library' } }],
          layerStyles: {
            objects: [{ do_objectID: 'blue', value: { fills: [{ color: rgb(0, 0, 1, 0.5) }] } }],
          },
        },
      ),
    )
    const at = (id: string) => findLayer(design, id)
    expect(
      ['a/one/label', 'one/label', 'old/two/label'].map((id) => at(id)!.text!.content),
    ).toEqual(['Outer', 'Inner', 'Old'])
    expect(['a/two', 'hidden', 'slice'].filter(at)).toEqual([])
    expect(at('a/one')!.symbol).toEqual({ id: 'button', key: 'in-library', name: 'button' })
    expect(at('a/one/back')!.fills).toEqual([{ type: 'color', color: '#0000ff80' }])
    expect(at('one/label')!.text!.font).toMatchObject({
      family: 'Open Sans',
      weight: 600,
      size: 14,
    })
    expect(design.warnings.join()).toMatch(/"one" is not in the file.*"self" contains itself/)
  })

  it.each([
    [{ resizingConstraint: 63 }, 20, 40],
    [{ resizingConstraint: 63 - 4 - 1 }, 10, 120],
    [{ resizingConstraint: 63 - 1 - 2 }, 110, 20],
    [{ resizingConstraint: 63 - 2 }, 30, 20],
    [{ resizingConstraint: 0, horizontalPins: 5, horizontalSizing: 3 }, 10, 120],
    [{ resizingConstraint: 0, horizontalPins: 4, horizontalSizing: 0 }, 110, 20],
  ])('resizes %j', (pins, x, width) => {
    const file = sketch([
      master('m', [100, 10], [rect('r', [10, 0, 20, 10], undefined, pins)]),
      instance('i', 'm', [0, 0, 200, 10]),
    ])
    expect(frames(file, 'i/r')).toEqual([[x, 0, width, 10]])
  })

  it('scales an instance, and turns a group counter-clockwise about its centre', () => {
    const group = layer('group', 'g', [0, 0, 100, 100], {
      rotation: 90,
      layers: [rect('r', [80, 0, 20, 10])],
    })
    const file = sketch([button, group, instance('i', 'button', [0, 0, 200, 80], {}, { scale: 2 })])
    expect(frames(file, 'r', 'i/label')).toEqual([
      [0, 0, 10, 20],
      [40, 20, 120, 40],
    ])
    expect(findLayer(readDesign(file), 'i/label')!.text!.font.size).toBe(28)
  })

  it('reads an archived text', () => {
    const attributedString = {
      archivedAttributedString: {
        _archive:
          'YnBsaXN0MDDSAQIDLVgkb2JqZWN0c1QkdG9wpwQFDA0SFSdVJG51bGzTBgcICQoLXxAPTlNBdHRyaWJ1dGVJbmZvXE5TQXR0cmlidXRlc1hOU1N0cmluZ4AEgAOAAlhPbGQgdGV4dNEOD1pOUy5vYmplY3RzohARgAWABtETFFdOUy5kYXRhRAQABAHSFg4XGldOUy5rZXlzohgZV05TQ29sb3JfEB9NU0F0dHJpYnV0ZWRTdHJpbmdGb250QXR0cmlidXRlohse0RwdVU5TUkdCRjEgMCAwANEfIF8QGk5TRm9udERlc2NyaXB0b3JBdHRyaWJ1dGVz0hYOISSiIiNfEBNOU0ZvbnROYW1lQXR0cmlidXRlXxATTlNGb250U2l6ZUF0dHJpYnV0ZaIlJlxBcmlhbC1Cb2xkTVQjQCwAAAAAAADSFg4oKaEYoSrRKyxXTlNXaGl0ZUQwLjUA0S4vVHJvb3SAAQAIAA0AFgAbACMAKQAwAEIATwBYAFoAXABeAGcAagB1AHgAegB8AH8AhwCMAJEAmQCcAKQAxgDJAMwA0gDZANwA+QD+AQEBFwEtATABPQFGAUsBTQFPAVIBWgFfAWIBZwAAAAAAAAIBAAAAAAAAADAAAAAAAAAAAAAAAAAAAAFp',
      },
    }
    const design = readDesign(sketch([layer('text', 't', [0, 0, 60, 20], { attributedString })]))
    const { runs } = findLayer(design, 't')!.text!.lines[0]
    expect(runs.map(({ text, font }) => [text, font.weight, font.color])).toEqual([
      ['Old ', 700, '#ff0000'],
      ['text', 400, '#808080'],
    ])
  })

  it('wraps a text at its frame, and draws it as text', () => {
    const design = readDesign(
      sketch([text('t', [0, 0, 90, 60], 'One <b> two & three four\n\0five', { textBehaviour: 1 })]),
    )
    const lines = findLayer(design, 't')!.text!.lines.map(({ runs }) => runs[0].text)
    expect(lines).toEqual(['One <b> two', '& three four', '\0five'])
    expect(toSvg(design, design.pages[0].layers)).toMatch(/>One &#60;b&#62; two<.*>five</)
  })
})

it('reads both of Figma’s envelopes alike', () => {
  const children = [
    node('TEXT', 't', [110, 60, 40, 20], {
      characters: 'Save it',
      style: { fontSize: 16, textCase: 'UPPER' },
      characterStyleOverrides: [1, 1],
      styleOverrideTable: { 1: { fontWeight: 700 } },
    }),
    node('RECTANGLE', 'r', [100, 50, 10, 40], { rotation: Math.PI / 2, cornerRadius: 2 }),
    node('VECTOR', 'v', [100, 50, 10, 10], {
      fillGeometry: [{ path: 'M0 0L9 9Z"><x', windingRule: 'NONZERO' }],
      fills: [{ type: 'IMAGE' }],
    }),
    node('ELLIPSE', 'gone', [0, 0, 1, 1], { visible: false }),
  ]
  const document = node('INSTANCE', 'i', [100, 50, 80, 40], { componentId: 'c', children })
  const known = {
    components: { c: { key: 'abc', name: 'Size=Large', componentSetId: 's' } },
    componentSets: { s: { name: 'Button' } },
  }
  const whole = readDesign(figma([document], known))
  const nodes = JSON.stringify({ nodes: { i: { document, ...known }, missing: null } })
  for (const bytes of [Buffer.from(`\ufeff${nodes}`), Buffer.from(`\ufeff${nodes}`, 'utf16le')])
    expect(readDesign(bytes).pages[0].layers).toEqual(whole.pages[0].layers)
  const [root] = whole.pages[0].layers
  expect(root.symbol).toEqual({ id: 'c', key: 'abc', name: 'Button/Size=Large' })
  expect(root.children.map(({ frame }) => Math.round(frame.width))).toEqual([40, 40, 10])
  expect(root.children[0].text).toMatchObject({ content: 'SAVE IT', font: { weight: 700 } })
  expect(toSvg(whole, [root])).not.toContain('<x')
})

describe('a bad file', () => {
  const nested = (depth: number, make: (inner: object[]) => object): object[] =>
    depth ? [make(nested(depth - 1, make))] : []
  const tenfold = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((at) =>
    master(`m${at}`, [1, 1], Array(10).fill(instance('i', `m${at + 1}`, [0, 0, 1, 1]))),
  )

  it.each([
    [/before version 43/, Buffer.from('SQLite format 3\0')],
    [/\.fig file/, zip({ 'canvas.fig': Buffer.from('fig-kiwi') })],
    [/neither a Sketch/, Buffer.from('%PDF')],
    [/is empty/, Buffer.alloc(0)],
    [/cut off/, sketch([]).subarray(0, 60)],
    [/document.json is missing/, zip({})],
    [/unzips to more than 400 MB/, zip({ 'document.json': Buffer.from('{}') }, 1e9)],
    [/archive is damaged/, zip({ 'document.json': Buffer.alloc(1e6) }, 10)],
    [/more than 400,000 layers/, sketch(tenfold)],
    [
      /more than 100 deep/,
      sketch(nested(200, (layers) => layer('group', 'g', [0, 0, 1, 1], { layers }))),
    ],
    [
      /more than 100 deep/,
      figma(nested(200, (children) => node('GROUP', 'g', [0, 0, 1, 1], { children }))),
    ],
    [/not valid JSON at line 2, column 7/, Buffer.from('{\n "a": x}')],
    [/not UTF-8 .* line 2/, Buffer.from('{\n"é": 1}', 'latin1')],
    [/from Figma: Not found/, Buffer.from('{"err":"Not found"}')],
    [/neither the "document"/, Buffer.from('[]')],
  ])('is refused with %s', (message, file) => expect(() => readDesign(file)).toThrow(message))

  it('is refused, or drawn with nothing of its own in the markup, whatever a field holds', () => {
    const paint = {
      fillType: 1,
      color: rgb(0, 0, 0),
      thickness: 1,
      position: 2,
      blurRadius: 2,
      gradient: { from: '{0, 0}', to: '{1, 1}', stops: [{ position: 0, color: rgb(1, 1, 1) }] },
    }
    const style = { fills: [paint], borders: [paint], shadows: [paint], innerShadows: [paint] }
    const parts = [0, 1, 2, -1].map((booleanOperation) =>
      rect('p', [0, 0, 5, 5], undefined, { booleanOperation }),
    )
    const good = JSON.stringify([
      layer('artboard', 'a', [0, 0, 9, 9], {
        layers: [
          rect('r', [0, 0, 9, 9], undefined, { style, hasClippingMask: true }),
          layer('shapeGroup', 's', [0, 0, 5, 5], { style, layers: parts }),
          text('t', [0, 0, 9, 9], 'Hi'),
        ],
      }),
    ])
    const values = [...good.matchAll(/(?<=:)(-?\d+|"[^"]*"|true)/g)]
    fc.assert(
      fc.property(
        fc.constantFrom(...values),
        fc.constantFrom('"\\"><script>"', 'null', '{}', '-1e300'),
        (found, bad) => {
          const file = sketch(
            JSON.parse(
              good.slice(0, found.index) + bad + good.slice(found.index + found[0].length),
            ),
          )
          const design = readDesign(file)
          expect(toSvg(design, design.pages[0].layers)).not.toMatch(/<script|NaN|undefined|object/)
        },
      ),
      { seed: 1, numRuns: 200 },
    )
  })
})
