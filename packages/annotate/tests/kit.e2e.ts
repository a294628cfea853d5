import { createRequire } from 'node:module'
import { readDesign, walkLayers } from '@mortise/design'
import { annotate, draftLibrary, loadLibrary } from '@mortise/annotate'
import Ajv from 'ajv'
import { strFromU8, unzipSync } from 'fflate'
import { drawKit } from '../../../scripts/kit/kit'
import { expect, test } from '../../../tests/support/browser'
import { instance, sketch } from '../../design/tests/files'

const { default: schemas } = createRequire(import.meta.url)('@sketch-hq/sketch-file-format')

test.use({ contextOptions: { reducedMotion: 'reduce' } })

test('the kit fits Sketch’s schema, and each symbol is known again, also when detached', async ({
  page,
  openStory,
  storybook,
}) => {
  test.slow()
  await openStory('screens-examples--kit')
  const kit = await drawKit(page)
  const ajv = new Ajv({ strict: false, unicodeRegExp: false })
  const files = Object.entries(unzipSync(kit)).filter(([name]) => name.endsWith('.json'))
  const json = Object.fromEntries(
    files.map(([name, bytes]) => [
      name.replace(/[./].*/, '').replace('pages', 'page'),
      JSON.parse(strFromU8(bytes)),
    ]),
  )
  expect(Object.keys(json)).toEqual(['document', 'meta', 'user', 'page'])
  for (const name of Object.keys(json)) {
    const validate = ajv.compile(schemas[name])
    expect(validate(json[name]) ? [] : validate.errors!.slice(0, 8), name).toEqual([])
  }

  const drawn = readDesign(kit)
  expect(drawn.warnings).toEqual([])
  const texts: string[] = []
  walkLayers(drawn.pages[0].layers, ({ text }) => text && texts.push(text.content))
  expect(texts).toEqual(
    expect.arrayContaining(['Save', 'Password', 'Oak boards', 'Discard the draft?']),
  )

  const library = await loadLibrary()
  const masters: { symbolID: string; name: string }[] = json.page.layers
  const uses = masters.flatMap((each, at) => [
    instance(`i${at}`, each.symbolID, [0, 0, 99, 99]),
    { ...each, _class: 'group', do_objectID: `g${at}`, name: 'Group' },
  ])
  const { findings, components } = annotate(readDesign(sketch([...masters, ...uses])), library)
  expect(findings.map(({ component, by }) => `${components[component].name} ${by}`)).toEqual(
    library.entries.flatMap(({ name }) => Array(2).fill(`${name} marker`)),
  )

  expect(draftLibrary(drawn).entries.map(({ marker }) => marker)).toEqual(
    library.entries.map(({ marker }) => marker),
  )

  const { entries } = await (await fetch(`${storybook}/index.json`)).json()
  expect(library.entries.filter(({ docs }) => !entries[docs!.split('/').at(-1)!])).toEqual([])
})
