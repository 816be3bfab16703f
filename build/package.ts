// The library and the command, with every dependency bundled in.
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { fromRoot } from './paths.js';

const outdir = fromRoot('dist/core');
const workers = readdirSync(fromRoot('core/cli')).filter((name) => name.endsWith('worker.ts'));

rmSync(outdir, { recursive: true, force: true });
await bundle(
  outdir,
  { entryPoints: ['core/index.ts'], format: 'esm', platform: 'browser', target: 'es2022' },
  {
    entryPoints: ['main.ts', ...workers].map((name) => `core/cli/${name}`),
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Bundled CommonJS libraries require Node's own modules.
    banner: {
      js: "import { createRequire as bundledRequire } from 'node:module';\nconst require = bundledRequire(import.meta.url);",
    },
  },
);
chmodSync(join(outdir, 'main.js'), 0o755);
