import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { fromRoot } from '../../build/paths.js';

// npm hands its own settings to a script through the environment; a user's shell has none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^npm_(package|lifecycle|command|config_local_prefix)/.test(key),
  ),
);

let scratch: string;
let consumer: string;

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function install(source: string) {
  run(consumer, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
}

function expectBoard(command: string) {
  const result = JSON.parse(run(consumer, command, 'design', '--out', 'board', '--json'));
  expect(result.areaMm2).toBeLessThan(result.conventionalAreaMm2 / 2);
  const files = readdirSync(join(consumer, 'board'));
  for (const ending of ['.balunsmith', '.geometry.json', '.dxf', '.zip', '.s3p'])
    expect(
      files.filter((name) => name.endsWith(ending)),
      ending,
    ).toHaveLength(1);
}

const localCommand = () => join(consumer, 'node_modules/.bin/balunsmith');

test.beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'balunsmith-install-'));
  consumer = join(scratch, 'consumer');
  mkdirSync(consumer);
  writeFileSync(join(consumer, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
});

test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

test('the packed archive gives the command, its workers and the typed library, with no dependency', () => {
  run(fromRoot(), 'npm', 'pack', '--pack-destination', scratch);
  install(
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
    ),
  );
  expect(readdirSync(join(consumer, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'balunsmith',
  ]);
  expectBoard(localCommand());

  const line = fromRoot('test/reference/fullwave/line.geometry.json');
  const solved = run(
    consumer,
    localCommand(),
    'simulate',
    line,
    '--out',
    'line.s2p',
    '--points',
    '5',
    '--json',
  );
  expect(JSON.parse(solved).unknowns).toBeGreaterThan(0);
  expect(readFileSync(join(consumer, 'line.s2p'), 'utf8').match(/^\s*\d/gm)).toHaveLength(5);

  writeFileSync(
    join(consumer, 'main.ts'),
    `import { defaultSpec, designBalun, type Design } from 'balunsmith';
     const design: Design = designBalun(defaultSpec());
     // @ts-expect-error The declarations are real ones, not \`any\`.
     design.areaMm2 satisfies string;
     console.log(String(design.areaMm2 / design.conventionalAreaMm2));`,
  );
  const tsc = fromRoot('node_modules/typescript/bin/tsc');
  run(consumer, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
  expect(Number(run(consumer, process.execPath, 'main.js'))).toBeLessThan(0.5);
});

test('a git URL builds and installs the last commit', () => {
  install(`git+${pathToFileURL(fromRoot('.git'))}`);
  expectBoard(localCommand());
});
