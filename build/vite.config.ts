import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { SECURITY_HEADERS } from '../electron/security-headers.js';
import { fromRoot } from './paths.js';

const rolldownOptions = { checks: { bundlerTimings: false } };

export default defineConfig({
  root: fromRoot('renderer'),
  base: './',
  publicDir: false,
  plugins: [svelte({ configFile: false })],
  worker: { format: 'es', rolldownOptions },
  build: {
    outDir: process.env.BALUNSMITH_RENDERER_DIR ?? fromRoot('dist/renderer'),
    emptyOutDir: true,
    // The oldest Chromium that the desktop test runs on.
    target: 'chrome114',
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'third-party-licences.md' },
    rolldownOptions,
  },
  preview: {
    host: '127.0.0.1',
    port: Number(process.env.BALUNSMITH_PORT ?? 4573),
    headers: SECURITY_HEADERS,
  },
});
