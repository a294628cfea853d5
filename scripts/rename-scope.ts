import { execSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fail } from './fail'
import { SCOPE } from './workspace'

const HELP = `Usage: yarn rename-scope SCOPE

Replaces ${SCOPE} in every file that git does not ignore, then links, formats and syncs.`

function renameScope(args: string[]): void {
  if (args.length !== 1 || !/^@?[a-z\d][a-z\d-]*$/.test(args[0]))
    fail('Give one scope of lower-case letters, digits and hyphens, such as acme.')
  const scope = args[0].replace(/^@?/, '@')
  const files = execSync('git ls-files -z --cached --others --exclude-standard', {
    encoding: 'utf8',
  })
  for (const file of files.split('\0').filter((path) => existsSync(path))) {
    const text = readFileSync(file, 'utf8')
    if (text.includes(SCOPE)) writeFileSync(file, text.replaceAll(SCOPE, scope))
  }
  for (const step of ['install --no-immutable', 'format', 'sync'])
    execSync(`yarn ${step}`, { stdio: 'inherit' })
}

const args = process.argv.slice(2)
if (args.includes('--help') || args.includes('-h')) console.log(HELP)
else renameScope(args)
