import { parse } from '@tracespace/parser';
import { plot } from '@tracespace/plotter';
import { strFromU8, unzipSync } from 'fflate';
import type { Point, Polygon } from '../../../core/geometry/geometry.js';
import { rectangle, union } from '../../../core/geometry/polygons.js';

export function unzipText(zip: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

/** What tracespace plots from a Gerber or drill file, in mm. `filled` is its regions and rectangular flashes, merged. */
export function readLayer(text: string) {
  const image = plot(parse(text));
  const scale = image.units === 'in' ? 25.4 : 1;
  const mm = ([x, y]: number[]): Point => [x * scale, y * scale];
  const filled: Polygon[] = [];
  const discs: { at: Point; diameterMm: number }[] = [];
  const lines: Point[][] = [];
  for (const graphic of image.children) {
    if (graphic.type === 'imageRegion')
      filled.push({ outer: graphic.segments.map(({ start }) => mm(start)), holes: [] });
    else if (graphic.type === 'imagePath')
      lines.push(...graphic.segments.map(({ start, end }) => [mm(start), mm(end)]));
    else if (graphic.shape.type === 'circle') {
      const { cx, cy, r } = graphic.shape;
      discs.push({ at: mm([cx, cy]), diameterMm: 2 * r * scale });
    } else if (graphic.shape.type === 'rectangle') {
      const { x, y, xSize, ySize } = graphic.shape;
      filled.push(rectangle([...mm([x, y]), ...mm([x + xSize, y + ySize])]));
    } else throw new Error(`Unexpected ${graphic.shape.type}`);
  }
  return { filled: union(filled), discs, lines };
}
