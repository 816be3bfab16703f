// Installs the locked dependencies when they are missing. Plain JavaScript, since it runs before there are any.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const { packages } = readJson('package-lock.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === packages[folder]?.version;
}

if (!Object.keys(readJson('package.json').devDependencies).every(isInstalled)) {
  console.error('Installing dependencies…');
  const verb = existsSync(new URL('node_modules', root)) ? 'install' : 'ci';
  execSync(`npm ${verb} --include=dev --global=false --ignore-scripts --no-audit --no-fund`, {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
