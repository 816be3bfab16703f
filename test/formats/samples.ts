import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '../../core/math/random.js';
import { sIndex, type Network } from '../../core/network/network.js';

/** A path from the repository's root. */
export const pathOf = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const textOf = (path: string) => readFileSync(pathOf(path), 'utf8');

/** Other people's files stay outside the repository. */
export function hasOutside(folder: string) {
  const found = existsSync(pathOf(`../shared/${folder}`));
  if (!found) console.warn(`Skipping the tests that need ../shared/${folder}, which is absent.`);
  return found;
}

export function sAt(network: Network, point: number, row: number, column: number) {
  const at = sIndex(network.ports, point, row, column);
  return [network.s[at], network.s[at + 1]];
}

export function largestDifference(a: ArrayLike<number>, b: ArrayLike<number>) {
  if (a.length !== b.length) return Infinity;
  return Array.from(a).reduce((most, value, k) => Math.max(most, Math.abs(value - b[k])), 0);
}

/** Neither reciprocal nor symmetric, so that any mix-up of rows and columns shows. */
export function randomNetwork(ports: number, points: number, seed = 1): Network {
  const random = seededRandom(seed);
  return {
    model: 'measured',
    ports,
    z0Ohm: 50,
    frequenciesGhz: Float64Array.from({ length: points }, (_, k) => (k + 1) / 8),
    s: Float64Array.from({ length: 2 * ports * ports * points }, () => (random() - 0.5) / ports),
  };
}

function utf32(text: string) {
  return Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)!).buffer);
}

/** The same text as other programs save it. */
export const SAVED_AS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-32': (text) => utf32(`\uFEFF${text}`),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replace(/\n/g, '\r\n')),
  CR: (text) => Buffer.from(text.replace(/\n/g, '\r')),
  'a closing Ctrl-Z': (text) => Buffer.from(`${text}\x1a`),
};
