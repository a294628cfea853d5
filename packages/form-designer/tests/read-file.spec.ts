/** @jest-environment node */
import fc from 'fast-check'
import { readJson } from '../src/read-file'

const read = (content: string | Buffer) => readJson(new Blob([content as string]))
const data = { label: 'Größe 😀', list: [1.5, null] }
const text = JSON.stringify(data, null, 2)
const utf16 = (content: string) => Buffer.from(content, 'utf16le')

it.each([
  ['UTF-8', text],
  ['a byte-order mark', `\ufeff${text}`],
  ['CRLF', text.replaceAll('\n', '\r\n')],
  ['UTF-16 LE', utf16(`\ufeff${text}`)],
  ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 LE with no mark', utf16(text)],
  ['UTF-16 BE with no mark', utf16(text).swap16()],
])('reads %s', async (_, content) => {
  expect(await read(content)).toEqual(data)
})

it.each<[string | Buffer, string, object]>([
  ['{\r\n  "a": 1,\r\n}', 'syntax', { line: 3, column: 1 }],
  ['{\n  "a": 1\n  "b": 2 }', 'syntax', { line: 3, column: 3 }],
  ['{\n  "a": "open\n}', 'syntax', { line: 2, column: 8 }],
  ['// note\n{}', 'syntax', { line: 1 }],
  ['{}\r{}', 'syntax', { line: 2 }],
  ['', 'syntax', { line: 1 }],
  ['{ "a": 1,\n "\\u0061": 2 }', 'lossy', { line: 2 }],
  ['\n[12345678901234567891]', 'lossy', { line: 2, text: '12345678901234567891' }],
  ['[1e999]', 'lossy', { line: 1 }],
  [Buffer.from('{\n"a": "Größe" }', 'latin1'), 'encoding', { line: 2 }],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'encoding', { line: 1 }],
  [' '.repeat(5_000_001), 'tooLarge', { size: 5 }],
])('names the place of a problem (%#)', async (content, key, params) => {
  await expect(read(content)).rejects.toMatchObject({ key, params })
})

it('copes with long texts, closed or not, and deep nesting', async () => {
  expect(await read(`"${'a\\n'.repeat(1e6)}"`)).toHaveLength(2e6)
  await expect(read(`"${'a'.repeat(4e6)}`)).rejects.toMatchObject({ key: 'syntax' })
  await expect(read('['.repeat(1e6))).rejects.toMatchObject({ key: 'syntax' })
})

it('finds a syntax error just where JSON.parse does', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.nat(text.length),
      fc.nat(2),
      fc.constantFrom(...'{}[],:"\\ 0-.e\n', ''),
      async (at, cut, put) => {
        const damaged = (text.slice(0, at) + put + text.slice(at + cut)).toWellFormed()
        const theirs = await (async () => JSON.parse(damaged))().catch(() => 'syntax')
        expect(await read(damaged).catch(({ key }) => key)).toEqual(theirs)
      },
    ),
    { seed: 2026, numRuns: 1000 },
  )
})
