import DxfParser from 'dxf-parser';
import { describe, expect, it } from 'vitest';
import { boardFor } from '../../core/export/export.js';
import type { Point } from '../../core/geometry/geometry.js';
import { geometryMismatchMm2, HOSTILE_NAME, mismatchMm2, paperDesign, textOf } from './fixtures.js';
import { need, python, scratch } from './readers/tools.js';

const design = paperDesign({ name: HOSTILE_NAME, board: { mountingHoles: true, maskOverRf: false } });
const board = boardFor(design);
const polygons = (rings: Point[][]) => rings.map((outer) => ({ outer, holes: [] }));

describe.each([
  ['AC1021', false],
  ['AC1009', true],
])('DXF %s', (version, dxfR12) => {
  const text = textOf(design, 'dxf', { dxfR12 });

  it('gives dxf-parser the geometry and the outline, closed and in millimetres', () => {
    const dxf = new DxfParser().parseSync(text)!;
    const rings = (layer: string) =>
      dxf.entities
        .filter((entity) => entity.layer === layer)
        .map((entity) => {
          const { shape, vertices } = entity as unknown as {
            shape: boolean;
            vertices: { x: number; y: number }[];
          };
          expect(shape).toBe(true);
          return vertices.map(({ x, y }): Point => [x, y]);
        });
    expect(dxf.header).toMatchObject({ $ACADVER: version, $INSUNITS: 4 });
    expect(rings('TOP')).toHaveLength(7);
    expect(geometryMismatchMm2(design, polygons(rings('TOP')))).toBeLessThan(0.001);
    expect(rings('OUTLINE')).toEqual([board.outline]);
    expect(text).not.toMatch(/\de[-+]\d|NaN|Infinity|[^ -~\r\n]/);
  });

  it('passes the audit of ezdxf, which finds the same copper and holes', (context) => {
    need(context, 'python3-ezdxf');
    const { layers, ...rest } = python('dxf.py', scratch({ 'a.dxf': text })('a.dxf'));
    expect(rest).toEqual({ version, units: 4, faults: [] });
    expect(geometryMismatchMm2(design, polygons(layers.TOP.rings))).toBeLessThan(0.001);
    const [outer, ...holes] = layers.BOTTOM.rings;
    expect(mismatchMm2([{ outer, holes }], board.copper.bottom)).toBeLessThan(0.001);
    expect([...layers.DRILL.circles, ...layers.MOUNTING.circles]).toEqual(
      board.holes.map(({ at, diameterMm }) => [...at, diameterMm / 2].map((mm) => expect.closeTo(mm, 5))),
    );
  });
});
