/** @jest-config-loader esbuild-register */
import type { Config } from 'jest'

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/tests'],
  modulePathIgnorePatterns: ['<rootDir>/tests/install'],
  testMatch: ['**/*.spec.ts'],
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons'] },
  setupFilesAfterEnv: ['<rootDir>/tests/support/jest-setup.ts'],
  transform: { '\\.(ts|vue)$': '<rootDir>/scripts/jest-transform.cjs' },
  resolver: '<rootDir>/scripts/jest-resolver.cjs',
  maxWorkers: '100%',
  moduleNameMapper: {
    '^@mortise/[^/]+/style$': '<rootDir>/tests/support/no-style.ts',
    '^@mortise/([^/]+)/package.json$': '<rootDir>/packages/$1/package.json',
    '^@mortise/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@mortise/([^/]+)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
  },
  // Tests that wait on a person's pace run on shared machines too.
  testTimeout: 30_000,
  coverageProvider: 'v8',
  // A tool's page and command, and remote components, are tried by Playwright, on the built package.
  collectCoverageFrom: [
    'packages/*/src/**/*.{ts,vue}',
    '!**/*types.ts',
    '!**/browser/**',
    '!**/cli.ts',
    // It needs a browser's `import()` of a blob, and so Playwright too.
    '!packages/remote/**',
  ],
  coverageReporters: ['text-summary', 'lcovonly'],
  coverageThreshold: { global: { lines: 90, branches: 90 } },
}

export default config
