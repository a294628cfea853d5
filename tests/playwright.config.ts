import { defineConfig } from '@playwright/test'
import type { FlowOptions } from './flows'
import { findChromium } from './support/chromium'

const FLOWS = '**/*.flows.ts'
const LOADS = 'tests/built/packages.e2e.ts'
const IN_PRODUCTION = /keeps the contract in production/
const ENGINES = ['chromium', 'firefox', 'webkit'] as const

// `npm test` runs `browser`, and `npm run test:release` runs every `release:` project.
export default defineConfig<object, FlowOptions>({
  testDir: '..',
  globalSetup: './install/global-setup.ts',
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  projects: [
    {
      name: 'browser',
      testMatch: ['**/*.e2e.ts', FLOWS],
      testIgnore: ['tests/install/**', LOADS],
      grepInvert: IN_PRODUCTION,
    },
    { name: 'release:loads', testMatch: LOADS },
    { name: 'release:contract', testMatch: 'tests/contract/*.e2e.ts', grep: IN_PRODUCTION },
    { name: 'release:publish', testMatch: 'tests/install/release.e2e.ts' },
    { name: 'release:scaffold', testMatch: 'tests/install/scaffold.e2e.ts' },
    { name: 'release:npm', testMatch: 'tests/install/npm.e2e.ts', timeout: 600_000 },
    { name: 'release:catalog', testMatch: 'tests/install/catalog.e2e.ts', timeout: 900_000 },
    { name: 'release:harvest', testMatch: 'tests/harvest/*.release.ts', timeout: 300_000 },
    { name: 'release:browsers', testMatch: 'tests/flows/browsers.setup.ts' },
    {
      name: 'release:apps',
      testMatch: 'tests/install/{others,vite,tarballs,upgrade}.e2e.ts',
      dependencies: ['release:publish'],
      timeout: 600_000,
    },
    ...ENGINES.filter((name) => name !== 'chromium').map((engineName) => ({
      name: `release:${engineName}`,
      testMatch: FLOWS,
      testIgnore: 'tests/install/**',
      dependencies: ['release:browsers'],
      timeout: 180_000,
      use: { engineName },
    })),
    {
      name: 'release:store',
      testMatch: 'tests/install/store.setup.ts',
      dependencies: ['release:publish'],
      timeout: 600_000,
    },
    ...ENGINES.map((engineName) => ({
      name: `release:store-${engineName}`,
      testMatch: 'tests/install/store.flows.ts',
      dependencies: ['release:store', 'release:browsers'],
      timeout: 180_000,
      use: { engineName },
    })),
  ],
  use: { launchOptions: { executablePath: findChromium() }, actionTimeout: 15_000 },
})
