import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { boxAround, centreOf } from '../../core/board/boxes.js';
import { contains, distanceToEdgesMm, edgesOf, ringsOf } from '../../core/board/edges.js';
import type { Side } from '../../core/board/types.js';
import { boardFor } from '../../core/export/export.js';
import type { Point } from '../../core/geometry/geometry.js';
import { bytesOf, HOSTILE_NAME, paperDesign } from './fixtures.js';
import { need, readPng, run, scratch } from './readers/tools.js';

const design = paperDesign({ name: HOSTILE_NAME });
const board = boardFor(design);
const bounds = boxAround(board.outline);
const centre = centreOf(bounds);

/** A window on the middle of the 210 × 279 mm page, where the board is centred. */
const PIXELS_PER_MM = 40;
const WINDOW_MM = 76;
const DPI = String(25.4 * PIXELS_PER_MM);
const [LEFT_MM, TOP_MM] = [(210 - WINDOW_MM) / 2, (279 - WINDOW_MM) / 2];
const pixels = (mm: number) => String(mm * PIXELS_PER_MM);

function drawPdf(bytes: Uint8Array, page: number) {
  const window = [
    '-x',
    pixels(LEFT_MM),
    '-y',
    pixels(TOP_MM),
    '-W',
    pixels(WINDOW_MM),
    '-H',
    pixels(WINDOW_MM),
  ];
  const path = scratch({ 'a.pdf': bytes })('a.pdf');
  expect(spawnSync('pdfinfo', [path]).stderr.toString()).toBe('');
  return readPng(run('pdftoppm', '-png', '-r', DPI, '-f', `${page}`, '-l', `${page}`, ...window, path));
}

/** Probes 0.04 mm inside and outside the middle of every edge, and gives the places where the ink is wrong. */
function wrongPlaces(image: ReturnType<typeof readPng>, side: Side, flipped: boolean, negative: boolean) {
  const edges = edgesOf(ringsOf(board.copper[side]));
  const probes = edges
    .flatMap(([a, b]) => {
      const scale = 0.04 / Math.hypot(b[0] - a[0], b[1] - a[1]);
      return [scale, -scale].map((s): Point => [
        (a[0] + b[0]) / 2 + s * (b[1] - a[1]),
        (a[1] + b[1]) / 2 - s * (b[0] - a[0]),
      ]);
    })
    .filter((probe) => distanceToEdgesMm(edges, probe) > 0.039);
  expect(probes.length).toBeGreaterThan(20);
  return probes.filter(([x, y]) => {
    const column = Math.floor((WINDOW_MM / 2 + (flipped ? -1 : 1) * (x - centre[0])) * PIXELS_PER_MM);
    const row = Math.floor((WINDOW_MM / 2 - (y - centre[1])) * PIXELS_PER_MM);
    const isCopper = board.copper[side].some((piece) => contains(piece, [x, y]));
    return image.dark(column, row) > 0.5 !== (isCopper !== negative);
  });
}

it.for([
  { side: 'top', mirror: false, negative: false },
  { side: 'top', mirror: true, negative: true },
  { side: 'bottom', mirror: false, negative: true },
] as const)('prints every edge true within 0.05 mm in the PDF: %o', ({ side, mirror, negative }, context) => {
  need(context, 'poppler-utils');
  const image = drawPdf(bytesOf(design, 'pdf', { mirror, negative }), side === 'top' ? 1 : 2);
  expect(wrongPlaces(image, side, mirror !== (side === 'bottom'), negative)).toEqual([]);
});

it('prints a scale bar whose end ticks are 50 mm apart', (context) => {
  need(context, 'poppler-utils');
  const { width, dark } = drawPdf(bytesOf(design, 'pdf'), 1);
  const row = Math.round((WINDOW_MM / 2 + Math.max(centre[1] - bounds[1], 25) + 9) * PIXELS_PER_MM);
  const inked = Array.from({ length: width }, (_, x) => x).filter((x) => dark(x, row) > 0.5);
  const strokeMm = 0.2;
  expect(Math.abs((inked.at(-1)! + 1 - inked[0]) / PIXELS_PER_MM - strokeMm - 50)).toBeLessThan(0.05);
});

it('prints every edge true within 0.05 mm in the SVG', (context) => {
  need(context, 'librsvg2-bin');
  const path = scratch({ 'a.svg': bytesOf(design, 'svg', { mirror: true }) })('a.svg');
  const window = [
    `--left=-${pixels(LEFT_MM)}`,
    `--top=-${pixels(TOP_MM)}`,
    `--page-width=${pixels(WINDOW_MM)}`,
    `--page-height=${pixels(WINDOW_MM)}`,
  ];
  const image = readPng(run('rsvg-convert', '-d', DPI, '-p', DPI, ...window, path));
  expect(wrongPlaces(image, 'top', true, false)).toEqual([]);
});
