// Runs the desktop tests, on a virtual display where Linux has no real one.
import { spawnSync } from 'node:child_process';

const headless = process.platform === 'linux' && !process.env.DISPLAY;
const display = headless ? 'xvfb-run --auto-servernum --server-args="-screen 0 1920x1080x24" ' : '';
const tests = 'npx playwright test --config build/playwright.system.config.ts --project desktop';

process.exit(spawnSync(display + tests, { shell: true, stdio: 'inherit' }).status ?? 1);
