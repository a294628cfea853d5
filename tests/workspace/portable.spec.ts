/** @jest-environment node */
// The commands that tests run are held to the same in tests/support/shell.ts.
import { readFileSync } from 'node:fs'
import { docPaths } from '../../scripts/sync/snippets'
import { posixPart } from '../support/portable'

const text = (path: string) => readFileSync(path, 'utf8')

it.each([
  'yarn build && rm -rf dist',
  'eslint "$(git ls-files)"',
  'NODE_ENV=production rollup',
  "npm pkg set 'a=b'",
  'npm install ./*.tgz',
  'git add . &&\n git commit',
  'node_modules/.bin/yarn',
])('knows %j for POSIX', (command) => {
  expect(posixPart(command)).toBeDefined()
})

it('keeps POSIX shell out of the scripts', () => {
  const scripts: string[] = Object.values(JSON.parse(text('package.json')).scripts)
  expect(scripts.filter(posixPart)).toEqual([])
})

it('keeps POSIX shell out of the docs', () => {
  const commands = docPaths()
    .flatMap((path) => text(path).match(/(?<=^```sh\n)[^]*?(?=\n```)/gm) ?? [])
    .flatMap((block) => block.replace(/ +#.*/g, '').split('\n'))
  expect(commands).toContain('npm start')
  expect(commands.filter(posixPart)).toEqual([])
})
