import { scaleLinear } from 'd3';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { curvePath } from '../../renderer/plot/curve-path.js';
import { valueAt } from '../../renderer/plot/series.js';

const toPixels = scaleLinear([0, 1], [0, 500]);
const same = scaleLinear();

describe('a plotted curve', () => {
  it('keeps a peak one point wide, however many points share its pixel', () => {
    const x = Float64Array.from({ length: 20_000 }, (_, k) => k / 19_999);
    fc.assert(
      fc.property(fc.nat(x.length - 1), fc.constantFrom(77, -77), (at, peak) => {
        const path = curvePath({ x, y: x.map((_, k) => (k === at ? peak : Math.sin(k))) }, toPixels, same);
        expect(path).toContain(`,${peak}`);
        expect(path.split('L').length).toBeLessThan(1100);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('stays within half a pixel of every point of a smooth stretch, with far fewer', () => {
    const x = Array.from({ length: 501 }, (_, k) => k);
    const y = x.map((at) => 100 * Math.sin(at / 40));
    const drawn = curvePath({ x, y }, scaleLinear([0, 512], [0, 512]), same)
      .slice(1)
      .split('L')
      .map((point) => point.split(',').map(Number));
    const line = { x: drawn.map(([at]) => at), y: drawn.map(([, level]) => level) };
    expect(Math.max(...x.map((at) => Math.abs(valueAt(line, at)! - y[at])))).toBeLessThan(0.5);
    expect(drawn.length).toBeLessThan(125);
  });

  it('is not drawn or read across a wrap or a gap, nor beyond its ends', () => {
    const curve = { x: [0.1, 0.2, 0.3, 0.4, 0.5], y: [160, 170, -170, NaN, 5], breakAbove: 180 };
    const path = curvePath(curve, toPixels, same);
    expect(path.match(/M/g)).toHaveLength(3);
    expect(path).not.toContain('NaN');
    expect(valueAt(curve, 0.15)).toBeCloseTo(165);
    expect([0.05, 0.1, 0.24, 0.26, 0.35, 0.6].map((at) => valueAt(curve, at))).toEqual([
      null,
      160,
      170,
      -170,
      null,
      null,
    ]);
  });
});
