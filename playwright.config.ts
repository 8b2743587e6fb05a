import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/chromium';

const PORT = Number(process.env.BAYPLAN_TEST_PORT ?? 4748);

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: `http://localhost:${PORT}`,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    launchOptions: launchOptions(),
  },
  webServer: { command: `node dist/cli/bayplan.js serve --port ${PORT}`, port: PORT },
});
