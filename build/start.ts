// Opens the built app in Electron, or serves the same interface on loopback where Electron cannot run.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { preview } from 'vite';
import { fromRoot } from './paths.js';

const DOWNLOAD_LIMIT_MS = 300_000;
/** An exit sooner than this is a failure to start, not the end of a session. */
const STARTUP_MS = 5000;

const require = createRequire(import.meta.url);
const args = process.argv.slice(2);
const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Returns why Electron could not run, or null once its window has been closed. */
function runElectron(): string | null {
  console.log("Looking for Electron's binary (the first run downloads it)…");
  const install = spawnSync(process.execPath, [require.resolve('electron/install.js')], {
    timeout: DOWNLOAD_LIMIT_MS,
    encoding: 'utf8',
  });
  if (install.status !== 0) {
    const cause = install.error?.message ?? /^\w*Error.*/m.exec(install.stderr)?.[0] ?? 'no reason given';
    return `Electron's binary could not be downloaded (${cause}).`;
  }
  if (!hasDisplay) return 'There is no display for an Electron window.';

  // Chromium refuses to run its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const started = Date.now();
  const { status, signal, error } = spawnSync(require('electron'), [fromRoot(), ...flags, ...args], {
    cwd: process.env.INIT_CWD,
    stdio: 'inherit',
  });
  if (status === 0 || signal === 'SIGINT' || Date.now() - started > STARTUP_MS) return null;
  return `Electron did not start (${error?.message ?? signal ?? `exit code ${status}`}).`;
}

const reason = args.includes('--browser') ? 'Electron is skipped.' : runElectron();
if (reason) {
  const open = hasDisplay && Boolean(process.stdout.isTTY);
  const server = await preview({ configFile: fromRoot('build/vite.config.ts'), preview: { open } });
  console.log(
    `${reason}\nThe same interface is served on this machine only, with downloads in place of dialogs:`,
  );
  console.log(`\n  ${server.resolvedUrls?.local[0]}\n\nPress Ctrl+C to stop.`);
}
