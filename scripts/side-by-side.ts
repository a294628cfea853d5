// Runs the named scripts of package.json, as many at once as there are cores. Each uses only one.
import { exec } from 'node:child_process'
import { availableParallelism } from 'node:os'

const waiting = process.argv.slice(2)

/** A script's output shows when it ends, so that two never mix. */
const run = (script: string): Promise<void> =>
  new Promise((resolve) => {
    console.log(`Started ${script}`)
    exec(`npm run ${script}`, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      console.log(error ? `${stdout}${stderr}Failed ${script}` : `Passed ${script}`)
      if (error) process.exitCode = 1
      resolve()
    })
  })

async function work(): Promise<void> {
  while (waiting.length && !process.exitCode) await run(waiting.shift()!)
}

await Promise.all(Array.from({ length: availableParallelism() }, work))
