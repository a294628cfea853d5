import { staleFiles, sync } from '.'

if (process.argv.includes('--check')) {
  const stale = Object.keys(await staleFiles())
  if (stale.length) {
    console.error(`Out of date: ${stale.join(', ')}. Run "yarn sync".`)
    process.exitCode = 1
  }
} else console.log(await sync())
