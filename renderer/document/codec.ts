import { wrap } from 'comlink';
import type { Codec } from './codec-worker.js';

/** Reads and writes project files off the main thread: with measurements in them they run to many megabytes. */
export const codec = wrap<Codec>(
  new Worker(new URL('./codec-worker.ts', import.meta.url), { type: 'module' }),
);
