import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { delimiter } from 'node:path'
import { expect } from '@playwright/test'
import treeKill from 'tree-kill'
import { posixPart } from './portable'

export type Env = Record<string, string>

/** A user's environment: nothing of the package manager that started the tests, and no Yarn. */
export function userEnv(extra: Env = {}): NodeJS.ProcessEnv {
  const ours =
    /^(npm_(?!config_(registry|cafile|.*proxy))|PATH$|BERRY_|PROJECT_CWD|INIT_CWD|NODE_OPTIONS|NODE_ENV|FORCE_COLOR)/i
  const kept = Object.entries(process.env).filter(([name]) => !ours.test(name))
  const path = process.env
    .PATH!.split(delimiter)
    .filter((dir) => !dir.includes('node_modules') && dir !== process.env.BERRY_BIN_FOLDER)
  return {
    ...Object.fromEntries(kept),
    PATH: path.join(delimiter),
    NO_COLOR: '1',
    NX_DAEMON: 'false',
    ...extra,
  }
}

export interface Finished {
  code: number
  output: string
}

function launch(command: string, cwd: string, env?: Env): ChildProcess & { output: string } {
  const part = posixPart(command)
  if (part) throw new Error(`"${command}" would not run on Windows: it has ${part}.`)
  const child = Object.assign(spawn(command, { cwd, env: userEnv(env), shell: true }), {
    output: '',
  })
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (child.output += data))
  return child
}

/** Not synchronous, since the registry that a command talks to runs in this process. */
export async function attempt(
  command: string,
  cwd: string,
  input = '',
  env?: Env,
): Promise<Finished> {
  const child = launch(command, cwd, env)
  // Even an empty write fails when a quick command has ended already.
  if (input) child.stdin!.write(input)
  child.stdin!.end()
  const [code] = await once(child, 'close')
  return { code, output: child.output }
}

export async function run(command: string, cwd: string, env?: Env): Promise<string> {
  const { code, output } = await attempt(command, cwd, '', env)
  if (code !== 0) throw new Error(`"${command}" failed in ${cwd}:\n${output.slice(-6000)}`)
  return output
}

/** Runs a server until `use` is done with it, then ends it and all that it started. */
export async function withServer(
  command: string,
  cwd: string,
  port: number,
  use: (url: string) => Promise<void>,
): Promise<void> {
  const child = launch(command, cwd, { PORT: `${port}`, HOST: '127.0.0.1' })
  const url = `http://127.0.0.1:${port}`
  try {
    const isUp = () =>
      child.exitCode !== null ||
      fetch(url).then(
        ({ ok }) => ok,
        () => false,
      )
    await expect.poll(isUp, { timeout: 800_000, intervals: [500] }).toBe(true)
    expect(child.exitCode, child.output).toBeNull()
    await use(url)
  } finally {
    // A busy Storybook outlives a polite signal.
    if (child.exitCode === null) await new Promise((done) => treeKill(child.pid!, 'SIGKILL', done))
  }
}
