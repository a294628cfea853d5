/** @jest-environment node */
import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { toRepositoryUrl } from '../../scripts/repository/address'
import { findPackages } from '../../scripts/workspace'
import { serve } from '../support/serve'

// A test starts up to five processes.
jest.setTimeout(120_000)

const ADDRESS = 'https://git.example.com/acme/ui'
const WRITTEN = `git+${ADDRESS}.git`

it.each([
  ADDRESS,
  `${ADDRESS}/`,
  `${ADDRESS}.git`,
  WRITTEN,
  'git@git.example.com:acme/ui.git',
  'ssh://git@git.example.com:2222/acme/ui',
  'git+ssh://git@GIT.example.com/acme/ui.git',
])('reads %s', (address) => {
  expect(toRepositoryUrl(address)).toBe(WRITTEN)
})

it.each(['OWNER/NAME.js', 'github:OWNER/NAME.js.git'])('takes %s for GitHub', (address) => {
  expect(toRepositoryUrl(address)).toBe('git+https://github.com/OWNER/NAME.js.git')
})

it.each([
  '',
  'ui',
  '../ui',
  'acme/..',
  'acme/my ui',
  'git.example.com/ui',
  'OWNER/NAME/tree/main',
  'https://git.example.com/acme',
  'http://git.example.com/acme/ui',
  'https://me:secret@git.example.com/acme/ui',
])('refuses %j', (address) => {
  expect(toRepositoryUrl(address)).toBeUndefined()
})

describe('in a workspace with no address', () => {
  const directories = findPackages().map(({ id }) => `packages/${id}`)
  let cwd: string
  const manifestIn = (directory: string) =>
    JSON.parse(readFileSync(join(cwd, directory, 'package.json'), 'utf8'))

  const script =
    (file: string) =>
    (...args: string[]) =>
      new Promise<[code: unknown, output: string]>((done) =>
        execFile(
          process.execPath,
          [require.resolve('tsx/cli'), resolve(file), ...args],
          { cwd },
          (error, stdout, stderr) => done([error?.code ?? 0, stdout + stderr]),
        ),
      )
  const setRepository = script('scripts/repository/cli.ts')
  const checkRelease = script('scripts/check-release.ts')
  const failsWith = (words: string) => [1, expect.stringMatching(`^.*${words}.*\n$`)]

  beforeEach(() => {
    cwd = mkdtempSync(join(tmpdir(), 'mortise-'))
    writeFileSync(join(cwd, 'package.json'), '{}')
    for (const directory of directories)
      cpSync(join(directory, 'package.json'), join(cwd, directory, 'package.json'))
  })
  afterEach(() => rmSync(cwd, { recursive: true }))

  it('set-repository writes it into every manifest, over an earlier one', async () => {
    const before = directories.map(manifestIn)
    await setRepository('https://old.example.com/acme/ui')
    expect(await setRepository(ADDRESS)).toEqual([0, expect.stringContaining(WRITTEN)])
    const repository = { type: 'git', url: WRITTEN }
    expect(manifestIn('.')).toEqual({ repository })
    expect(directories.map(manifestIn)).toEqual(
      directories.map((directory, at) => ({
        ...before[at],
        repository: { ...repository, directory },
      })),
    )
  })

  it('set-repository writes nothing for --help or bad input', async () => {
    expect(await setRepository('--help')).toEqual([0, expect.stringContaining('Usage')])
    expect(await setRepository()).toEqual(failsWith('Give one address'))
    expect(await setRepository('ui')).toEqual(failsWith('no repository address'))
    expect(manifestIn('.')).toEqual({})
  })

  it('a release stops until the address is its own and every package exists', async () => {
    let missing = ['/@mortise/list']
    const { url, close } = await serve((request, response) =>
      response.writeHead(missing.includes(request.url!) ? 404 : 200).end(),
    )
    try {
      expect(await checkRelease(ADDRESS, url)).toEqual(failsWith('not set.*yarn set-repository'))
      await setRepository(ADDRESS)
      expect(await checkRelease(`${ADDRESS}-fork`, url)).toEqual(failsWith('does not name'))
      expect(await checkRelease(ADDRESS, url)).toEqual(failsWith('cannot create @mortise/list\\.'))
      missing = []
      expect(await checkRelease(ADDRESS, url)).toEqual([0, ''])
    } finally {
      close()
    }
  })
})
