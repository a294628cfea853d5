// Adds the built packages' new names to the released API. It never takes one away.
import { writeAll } from '../write'
import { LIST, merged, missingFrom, readReleased } from './list'
import { readApi } from './read'

const [released, current] = [readReleased(), readApi()]
await writeAll({ [LIST]: JSON.stringify(merged(released, current), null, 2) })
console.log(`New names in ${LIST}: ${missingFrom(released, current).length}`)

const gone = missingFrom(current, released)
if (gone.length) {
  console.error(`Released, but no longer built:\n${gone.join('\n')}`)
  process.exitCode = 1
}
