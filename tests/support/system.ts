import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const onPath = (names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)))
    .find((path) => existsSync(path))

export const isRoot = process.getuid?.() === 0

// Ubuntu's browsers are snaps, which do not run in a container.
export const canUseApt =
  isRoot && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release')

export function aptInstall(packages: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', ...packages]])
    execFileSync('apt-get', args, { stdio: 'inherit', env })
}
