import { defineConfig } from '@playwright/test'
import { findChromium } from './support/chromium'

export default defineConfig({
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
    { name: 'release', testMatch: 'tests/install/release.e2e.ts' },
    { name: 'scaffold', testMatch: 'tests/install/scaffold.e2e.ts' },
    { name: 'browser', testMatch: '**/*.e2e.ts', testIgnore: 'tests/install/**' },
    {
      name: 'apps',
      testMatch: 'tests/install/{others,vite,tarballs}.e2e.ts',
      dependencies: ['release'],
      timeout: 600_000,
    },
  ],
  use: { launchOptions: { executablePath: findChromium() }, actionTimeout: 15_000 },
})
