// The README's picture: the app as it opens.
import { fromRoot } from './paths.js';
import { withApp } from './with-app.js';

await withApp({ width: 1600, height: 940 }, async (page) => {
  await page.getByText('Design rules met').waitFor();
  await page.evaluate('document.fonts.ready.then(() => {})');
  await page.screenshot({ path: fromRoot('docs/screenshot.png') });
});
