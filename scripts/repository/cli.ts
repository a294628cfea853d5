import { fail } from '../fail'
import { writeAll } from '../write'
import { toRepositoryUrl } from './address'
import { manifestsWith } from './manifests'

const HELP = `Usage: yarn set-repository URL

Writes the repository's address into every package.json, as provenance needs. URL is one of:

  https://HOST/OWNER/NAME
  git@HOST:OWNER/NAME.git
  ssh://git@HOST/OWNER/NAME.git
  OWNER/NAME, for GitHub`

async function setRepository(args: string[]): Promise<void> {
  if (args.length !== 1) fail('Give one address: yarn set-repository URL. See --help.')
  // The address is not repeated, since a refused one may hold a password.
  const url =
    toRepositoryUrl(args[0]) ??
    fail(
      'That is no repository address: use https://HOST/OWNER/NAME, an SSH address or OWNER/NAME.',
    )
  const manifests = manifestsWith(url)
  await writeAll(manifests)
  console.log(`Wrote ${url} into ${Object.keys(manifests).length} manifests.`)
}

const args = process.argv.slice(2)
if (args.includes('--help') || args.includes('-h')) console.log(HELP)
else await setRepository(args)
