// The main process and the preload script. A sandboxed preload script must be CommonJS.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { fromRoot } from './paths.js';

const outdir = fromRoot('dist/electron');

await bundle(outdir, {
  entryPoints: ['electron/main.ts', 'electron/preload.ts'],
  format: 'cjs',
  platform: 'node',
  target: 'node18',
  external: ['electron'],
  outExtension: { '.js': '.cjs' },
});
copyFileSync(fromRoot('assets/icon.png'), join(outdir, 'icon.png'));
