import type { Leaf, Look } from '@mortise/design'
import type { HarvestedComponent } from '@mortise/harvest'

export const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='

const leaf = (kind: Leaf['kind'], [x, y, width, height]: number[], more = {}): Leaf => ({
  kind,
  x,
  y,
  width,
  height,
  ...more,
})

export const button = (color = '#3b5bdb'): Look => ({
  width: 100,
  height: 36,
  leaves: [
    leaf('box', [0, 0, 100, 36], { color, radius: 8 }),
    leaf('text', [16, 9, 68, 18], { color: '#ffffff', fontSize: 14, fontWeight: 500 }),
  ],
})

export const card: Look = {
  width: 300,
  height: 260,
  leaves: [
    leaf('box', [0, 0, 300, 260], { borderColor: '#dddddd' }),
    leaf('image', [0, 0, 300, 150]),
    ...[166, 196, 226].map((y) =>
      leaf('text', [16, y, 200, 18], { color: '#222222', fontSize: 14 }),
    ),
  ],
}

export function component(
  project: string,
  name: string,
  look: Look,
  route = '/',
  code = '<template />',
): HarvestedComponent {
  const path = `src/${name.replace(/\W/g, '')}.vue`
  const files = [{ path, content: Buffer.from(code).toString('base64') }]
  return {
    project,
    name,
    path,
    source: { files, dependencies: {}, needs: [] } as never,
    variants: [{ look, route, screenshot: PNG }],
  }
}
