// Plop takes one argument an answer. Joining the rest lets `plop component date badge` go unquoted.
const [generator, ...words] = process.argv.slice(2)
if (words.length > 1) process.argv.splice(2, Infinity, generator, words.join(' '))

const { Plop, run } = await import('plop')
Plop.prepare({ cwd: process.cwd(), configPath: 'plopfile.ts' }, (env) =>
  Plop.execute(env, (ready) => run(ready, undefined, true)),
)

export {}
