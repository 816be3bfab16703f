import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { fromRoot } from './paths.js';

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return `## ${name} ${version} (${license})\n\n${text}\n`;
}

/** Bundles into one folder, with the licences of the libraries that went in. */
export async function bundle(outdir: string, ...builds: BuildOptions[]): Promise<void> {
  const common = {
    absWorkingDir: fromRoot(),
    outdir,
    bundle: true,
    metafile: true,
    logLevel: 'warning',
  } as const;
  const results = await Promise.all(builds.map((options) => build({ ...common, ...options })));
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const licences = [...packages].sort().map((folder) => licenceOf(fromRoot(folder)));
  writeFileSync(join(outdir, 'third-party-licences.md'), ['# Bundled libraries\n', ...licences].join('\n'));
}
