import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from './chromium.js';
import { fromRoot } from './paths.js';

/** Serves the built interface on loopback and opens it in a headless browser, for as long as `use` takes. */
export async function withApp(
  viewport: { width: number; height: number },
  use: (page: Page) => Promise<void>,
): Promise<void> {
  const server = await preview({ configFile: fromRoot('build/vite.config.ts') });
  try {
    const browser = await chromium.launch(launchOptions());
    try {
      const page = await browser.newPage({ viewport });
      await page.goto(server.resolvedUrls!.local[0]);
      await use(page);
    } finally {
      await browser.close();
    }
  } finally {
    await server.close();
  }
}
