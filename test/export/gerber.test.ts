import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { boxAround } from '../../core/board/boxes.js';
import { DEFAULT_PROCESS } from '../../core/catalogue/processes.js';
import { boardFor } from '../../core/export/export.js';
import { writeGerber } from '../../core/formats/gerber/image.js';
import { areaMm2, difference, offset, rectangle } from '../../core/geometry/polygons.js';
import { seededRandom } from '../../core/math/random.js';
import { bytesOf, geometryMismatchMm2, mismatchMm2, paperDesign } from './fixtures.js';
import { need, readPng, run, scratch } from './readers/tools.js';
import { readLayer, unzipText } from './readers/tracespace.js';

const design = paperDesign({ name: 'b', board: { mountingHoles: true, maskOverRf: false } });
const board = boardFor(design);

describe.each([false, true])('the Gerber zip (plain: %s)', (plainGerber) => {
  const files = unzipText(bytesOf(design, 'gerber', { plainGerber }));

  it('gives tracespace every layer of the board', () => {
    expect(geometryMismatchMm2(design, readLayer(files['b.GTL']).filled)).toBeLessThan(0.001);
    expect(mismatchMm2(readLayer(files['b.GTL']).filled, board.copper.top)).toBeLessThan(0.001);
    expect(mismatchMm2(readLayer(files['b.GBL']).filled, board.copper.bottom)).toBeLessThan(0.001);
    expect(mismatchMm2(readLayer(files['b.GTS']).filled, board.maskOpenings.top)).toBeLessThan(0.001);
    expect(mismatchMm2(readLayer(files['b.GBS']).filled, board.maskOpenings.bottom)).toBeLessThan(0.001);
    expect(areaMm2(readLayer(files['b.GTP']).filled)).toBeCloseTo(2 * 0.54 * 0.64, 4);
    expect(readLayer(files['b.GTO']).lines.length).toBeGreaterThan(100);

    const { lines } = readLayer(files['b.GKO']);
    expect(lines.map(([, end]) => end)).toEqual([...lines.slice(1), lines[0]].map(([start]) => start));
    expect(boxAround(lines.flat())).toEqual(boxAround(board.outline).map((mm) => expect.closeTo(mm, 5)));

    const drilled = ['b.XLN', 'b-NPTH.XLN'].flatMap((name) => readLayer(files[name]).discs);
    expect(drilled).toEqual(
      board.holes.map(({ at, diameterMm }) => ({ at: at.map((mm) => expect.closeTo(mm, 2)), diameterMm })),
    );
  });

  it('says what each file is, in attributes or in comments', () => {
    const job = JSON.parse(files['b.gbrjob']);
    expect(job.FilesAttributes).toHaveLength(9);
    for (const { Path, FileFunction } of job.FilesAttributes) {
      expect(files[Path]).toContain(`TF.FileFunction,${FileFunction}`);
      expect(/^%T[FAOD]/m.test(files[Path])).toBe(!plainGerber && !Path.endsWith('XLN'));
    }
    expect(files['b.GTS']).toContain('TF.FilePolarity,Negative');
    expect(job.MaterialStackup).toContainEqual(
      expect.objectContaining({ Thickness: 0.762, DielectricConstant: 3.38 }),
    );
    expect(files['parts.csv']).toContain('"R1","1","100 ohm 0402"');
  });

  it('is drawn by gerbv, which finds the same top copper', (context) => {
    need(context, 'gerbv');
    const path = scratch(files);
    run('gerbv', '-x', 'rs274x', '-o', path('read.gbr'), path('b.GTL'));
    expect(
      geometryMismatchMm2(design, readLayer(readFileSync(path('read.gbr'), 'utf8')).filled),
    ).toBeLessThan(0.02);

    const inkMm2 = (name: string) => {
      run(
        'gerbv',
        '-x',
        'png',
        '-a',
        '-D',
        '508',
        '-b',
        '#FFFFFF',
        '-f',
        '#000000FF',
        '-o',
        path('a.png'),
        path(name),
      );
      const { width, height, dark } = readPng(readFileSync(path('a.png')));
      let sum = 0;
      for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) sum += dark(x, y);
      return sum / 20 ** 2;
    };
    const lengthMm = (name: string) =>
      readLayer(files[name]).lines.reduce((sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]), 0);
    const discsMm2 = (plated: boolean) =>
      board.holes.reduce(
        (sum, hole) => sum + (hole.plated === plated ? (Math.PI * hole.diameterMm ** 2) / 4 : 0),
        0,
      );
    const expected: [string, number, number][] = [
      ['b.GTL', areaMm2(board.copper.top), 0.02],
      ['b.GBL', areaMm2(board.copper.bottom), 0.02],
      ['b.GTS', areaMm2(board.maskOpenings.top), 0.02],
      ['b.GBS', areaMm2(board.maskOpenings.bottom), 0.02],
      ['b.GTP', 2 * 0.54 * 0.64, 0.2],
      ['b.GTO', 0.15 * lengthMm('b.GTO'), 0.2],
      ['b.GKO', 0.1 * lengthMm('b.GKO'), 0.2],
      ['b.XLN', discsMm2(true), 0.1],
      ['b-NPTH.XLN', discsMm2(false), 0.1],
    ];
    for (const [name, mm2, share] of expected)
      expect(Math.abs(inkMm2(name) / mm2 - 1), name).toBeLessThan(share);
  });
});

it.each([0.05, -0.04])(
  'draws the top %f mm wider for etch compensation, and leaves the geometry alone',
  (etchCompensationMm) => {
    const compensated = paperDesign({ name: 'b', process: { ...DEFAULT_PROCESS, etchCompensationMm } });
    expect(compensated.layout).toEqual(design.layout);
    const { filled } = readLayer(unzipText(bytesOf(compensated, 'gerber'))['b.GTL']);
    expect(geometryMismatchMm2(design, filled)).toBeGreaterThan(3);
    expect(geometryMismatchMm2(design, offset(filled, -etchCompensationMm / 2))).toBeLessThan(0.02);
  },
);

it('draws copper with any holes as regions without a segment of no length', () => {
  const random = seededRandom(3);
  const cell = (size: number) => Math.floor(size * random());
  for (let trial = 0; trial < 100; trial++) {
    // On a coarse grid, cuts often meet corners, edges and each other.
    const holes = Array.from({ length: 6 }, () => {
      const [x, y] = [1 + 2 * cell(6), 1 + cell(8)];
      return rectangle([x, y, x + 1, y + 1 + cell(2)]);
    });
    const copper = difference(
      [
        {
          outer: [
            [-3, 0],
            [14, 0],
            [14, 12],
            [0, 12],
            [-1, 5],
          ],
          holes: [],
        },
      ],
      holes,
    );
    const text = writeGerber(
      [],
      copper.map((polygon) => ({ kind: 'region', polygon })),
      false,
    );
    expect(mismatchMm2(readLayer(text).filled, copper)).toBeLessThan(0.001);
    expect(text).not.toMatch(/^(X\S+)D0[12]\*\n\1D01/m);
  }
});
