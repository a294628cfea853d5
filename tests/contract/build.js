// Builds the contract's page. In a process of its own, since Vite takes the mode from NODE_ENV.
const [mode, outDir] = process.argv.slice(2)
process.env.NODE_ENV = mode

const { build } = await import('vite')
const { default: vue } = await import('@vitejs/plugin-vue')
await build({
  root: 'tests/contract/page',
  base: './',
  mode,
  configFile: false,
  plugins: [vue()],
  logLevel: 'error',
  build: { outDir, minify: false },
})
