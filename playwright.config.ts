import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/harness/findChromium';

export default defineConfig({
  testDir: 'e2e',
  // Each worker runs a server and a database of its own beside its browser.
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    // Animations are drawn in software here, and each would be waited for.
    reducedMotion: 'reduce',
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findChromium(), args: ['--disable-gpu'] },
  },
});
