import { defineConfig } from '@playwright/test';
import { findBrowser } from './browser.ts';
import { PORT, SUB_PATH } from './site.ts';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: `../test-results/${PORT}`,
  globalSetup: './site.ts',
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky. On a contributor's machine it fails.
  retries: process.env.CI ? 1 : 0,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}${SUB_PATH}`,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    // The tests of working offline allow it. Elsewhere it would only copy the whole site once per test.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findBrowser() },
  },
});
