import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { pathToFileURL } from 'node:url'
import type { Packed } from '../pack/packer'
import { ownFile } from '../project'
import type { Claim } from '../sighting'
import type { FromHost } from './types'

export interface AppServer {
  /** With the app's base. */
  url: string
  /** One at a time. */
  pack(claim: Claim): Promise<Packed>
  close(): void
}

export async function startServer(root: string, kind: 'vite' | 'storybook'): Promise<AppServer> {
  const entry = JSON.stringify(pathToFileURL(ownFile('dist/es/internal.js')))
  const child = spawn(process.execPath, ['-e', `import(${entry}).then((m) => m.host('${kind}'))`], {
    cwd: root,
    env: {
      ...process.env,
      NODE_ENV: 'development',
      NO_COLOR: '1',
      STORYBOOK_DISABLE_TELEMETRY: '1',
    },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let output = ''
  child.stderr!.on('data', (data) => (output = (output + data).slice(-1000)))
  const ended = once(child, 'close').then(() => [{ error: output.trim() || 'it stopped' }])
  const close = () => void child.kill('SIGKILL')

  async function answer<T extends FromHost>(): Promise<T> {
    const [message] = await Promise.race([once(child, 'message'), ended])
    if (!message.error) return message
    close()
    throw new Error(`The app's ${kind === 'vite' ? 'Vite' : 'Storybook'} failed: ${message.error}`)
  }

  const { url } = await answer<{ url: string }>()
  return {
    url,
    close,
    async pack({ name, file, styles, variables }) {
      child.send({ name, file, styles, variables }, () => {})
      return (await answer<{ packed: Packed }>()).packed
    },
  }
}
