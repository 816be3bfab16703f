import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { protocol } from 'electron';
import { SECURITY_HEADERS } from './security-headers.js';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://balunsmith/`;
const RENDERER_FOLDER = join(__dirname, '../renderer');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

/** Unlike `file:`, a scheme of our own has an origin and can carry headers. Call before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveInterface(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    const path = join(RENDERER_FOLDER, pathname === '/' ? 'index.html' : pathname);
    const ours = url.startsWith(APP_URL) && path.startsWith(RENDERER_FOLDER + sep);
    const body = ours && (await readFile(path).catch(() => null));
    if (!body) return new Response('Not found', { status: 404 });
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    return new Response(body, { headers: { ...SECURITY_HEADERS, 'Content-Type': type } });
  });
}
