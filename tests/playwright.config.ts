import { defineConfig } from '@playwright/test'
import { findChromium } from './support/chromium'

export default defineConfig({
  testDir: '..',
  testMatch: '**/*.e2e.ts',
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: { executablePath: findChromium() }, actionTimeout: 15_000 },
})
