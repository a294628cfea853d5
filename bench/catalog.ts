// `yarn bench:catalog DATABASE` times a match among 10,000 and 100,000 components. They are the
// database's own, each varied in size and colour, and the questions are such variations too.
import type { Look } from '@mortise/design'
import { openLocal } from '../packages/catalog/src/local'
import { candidatesOf, createMatcher } from '../packages/catalog/src/match'

const QUESTIONS = 200

if (!process.argv[2])
  throw new Error('Name a catalogue’s database, such as that of npm run catalog')
const catalog = await openLocal(process.argv[2], false)
const real = await catalog.looks().finally(catalog.close)

let seed = 1
const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647

function varied({ width, height, leaves }: Look): Look {
  const [across, down] = [0.7 + random() * 0.6, 0.85 + random() * 0.3]
  const red = Math.floor(16 + random() * 239).toString(16)
  return {
    width: width * across,
    height: height * down,
    leaves: leaves.map((leaf) => ({
      ...leaf,
      x: leaf.x * across,
      y: leaf.y * down,
      width: leaf.width * across,
      height: leaf.height * down,
      color: leaf.kind === 'box' && leaf.color ? `#${red}${leaf.color.slice(3)}` : leaf.color,
    })),
  }
}

function time(work: () => unknown): number {
  const start = performance.now()
  work()
  return Math.round(performance.now() - start)
}

for (const count of [10_000, 100_000]) {
  const stored = Array.from({ length: count }, (_, item) => ({
    item,
    get looks() {
      return real[item % real.length].looks.map(varied)
    },
  }))
  const start = performance.now()
  const matcher = createMatcher(stored.flatMap(candidatesOf))
  const indexing = Math.round(performance.now() - start)
  const times = Array.from({ length: QUESTIONS }, () => {
    const look = varied(real[Math.floor(random() * real.length)].looks[0])
    return time(() => matcher.rank(look, { limit: 10 }))
  }).sort((a, b) => a - b)
  const memory = Math.round(process.memoryUsage().rss / 1e6)
  console.log({
    count,
    median: times[QUESTIONS / 2],
    p95: times[QUESTIONS * 0.95],
    slowest: times.at(-1),
    indexing,
    memory,
  })
}
