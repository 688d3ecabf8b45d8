import { defineConfig } from '@playwright/test';
import { findChromium } from './config/find-chromium.ts';

const port = Number(process.env.SCENEWAY_TEST_PORT ?? 4173);
// Under a sub-path, as a static host may serve it.
const base = '/apps/sceneway/';

// Workers read this file again, and inherit the choice.
process.env.CHROMIUM_PATH = await findChromium();

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: Number(process.env.SCENEWAY_TEST_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Guards against hangs, not measures of speed.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}${base}`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ['--disable-gpu'] },
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${base}`,
    url: `http://127.0.0.1:${port}${base}`,
  },
});
