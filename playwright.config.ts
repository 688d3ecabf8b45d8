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
  // One more than CI has cores, since a test often waits for a timer or a poll.
  workers: Number(process.env.SCENEWAY_TEST_WORKERS ?? 3),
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
    // The server would otherwise compress every script again for each test.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      // A page lives too briefly to repay V8's best compiler, or frequent garbage collection.
      args: ['--disable-gpu', '--js-flags=--no-opt --min-semi-space-size=32'],
    },
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort --base ${base}`,
    url: `http://127.0.0.1:${port}${base}`,
  },
});
