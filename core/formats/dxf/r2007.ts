import Drawing from 'dxf-writer';
// @ts-expect-error The library has no types for its handle counter.
import Handle from 'dxf-writer/src/Handle.js';
import { boxAround } from '../../board/boxes.js';
import type { Board } from '../../board/types.js';
import type { Point } from '../../geometry/geometry.js';
import { decimal } from '../decimal.js';
import { dxfLayers } from './layers.js';

export function writeDxf(board: Board): string {
  // The library counts handles across drawings, which would make two exports of one board differ.
  Handle.seed = 0;
  const round = (value: number): number => Number(decimal(value));
  const points = (line: Point[]): Point[] => line.map(([x, y]) => [round(x), round(y)]);
  const [x0, y0, x1, y1] = boxAround(board.outline).map(round);
  const drawing = new Drawing();
  drawing.setUnits('Millimeters');
  drawing.header('MEASUREMENT', [[70, 1]]);
  drawing.header('EXTMIN', [
    [10, x0],
    [20, y0],
    [30, 0],
  ]);
  drawing.header('EXTMAX', [
    [10, x1],
    [20, y1],
    [30, 0],
  ]);
  for (const { name, colour, rings, strokes, circles } of dxfLayers(board)) {
    drawing.addLayer(name, colour, 'CONTINUOUS').setActiveLayer(name);
    for (const ring of rings) drawing.drawPolyline(points(ring), true);
    for (const stroke of strokes) drawing.drawPolyline(points(stroke), false);
    for (const { at, diameterMm } of circles)
      drawing.drawCircle(round(at[0]), round(at[1]), round(diameterMm / 2));
  }
  return `${drawing.toDxfString()}\n`;
}
