// Makes sure that the tests have a browser: Chromium on PATH, else Playwright's own, else Debian's package.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOnPath, launchOptions } from './chromium.js';

const DOWNLOAD_LIMIT_MS = 180_000;

async function launches(): Promise<boolean> {
  const browser = await chromium.launch(launchOptions()).catch(() => null);
  await browser?.close();
  return browser !== null;
}

function run(command: string, timeout?: number): boolean {
  console.log(`> ${command}`);
  return spawnSync(command, { shell: true, stdio: 'inherit', timeout }).status === 0;
}

async function installFromPlaywright(): Promise<boolean> {
  return run('npx playwright install --only-shell chromium', DOWNLOAD_LIMIT_MS) && launches();
}

async function installFromDebian(): Promise<boolean> {
  if (!existsSync('/etc/debian_version')) return false;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  return (
    run(`${apt} update && ${apt} install -y --no-install-recommends chromium fonts-dejavu-core`) && launches()
  );
}

const ready =
  chromiumOnPath() || (await launches()) || (await installFromPlaywright()) || (await installFromDebian());
if (!ready) {
  console.error('No browser could be installed for the tests. Put chromium on PATH and run them again.');
  process.exit(1);
}
