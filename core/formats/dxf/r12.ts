import { boxAround } from '../../board/boxes.js';
import type { Board } from '../../board/types.js';
import type { Point } from '../../geometry/geometry.js';
import { decimal } from '../decimal.js';
import { dxfLayers, type DxfLayer } from './layers.js';

/** A group code and its value. */
type Tag = [number, string | number];

/** For Sonnet and older CAM programs, which dxf-writer cannot serve. R12 has no units; readers that know `$INSUNITS` still use it. */
export function writeDxfR12(board: Board): string {
  const layers = dxfLayers(board);
  const [x0, y0, x1, y1] = boxAround(board.outline);
  const section = (name: string, tags: Tag[]): Tag[] => [[0, 'SECTION'], [2, name], ...tags, [0, 'ENDSEC']];
  const table = (name: string, records: Tag[][]): Tag[] => [
    [0, 'TABLE'],
    [2, name],
    [70, records.length],
    ...records.flatMap((record): Tag[] => [[0, name], ...record]),
    [0, 'ENDTAB'],
  ];
  // prettier-ignore
  const tags: Tag[] = [
    ...section('HEADER', [
      [9, '$ACADVER'], [1, 'AC1009'],
      [9, '$INSUNITS'], [70, 4],
      [9, '$EXTMIN'], ...point([x0, y0]),
      [9, '$EXTMAX'], ...point([x1, y1]),
    ]),
    ...section('TABLES', [
      ...table('LTYPE', [[[2, 'CONTINUOUS'], [70, 0], [3, 'Solid'], [72, 65], [73, 0], [40, 0]]]),
      ...table('LAYER', layers.map(({ name, colour }) => [[2, name], [70, 0], [62, colour], [6, 'CONTINUOUS']])),
    ]),
    ...section('ENTITIES', layers.flatMap(entities)),
    [0, 'EOF'],
  ];
  return tags
    .map(([code, value]) => `${code}\r\n${typeof value === 'number' ? decimal(value) : value}\r\n`)
    .join('');
}

function point([x, y]: Point): Tag[] {
  return [
    [10, x],
    [20, y],
    [30, 0],
  ];
}

// prettier-ignore
function entities({ name, rings, strokes, circles }: DxfLayer): Tag[] {
  const polyline = (points: Point[], closed: boolean): Tag[] => [
    [0, 'POLYLINE'], [8, name], [66, 1], ...point([0, 0]), [70, closed ? 1 : 0],
    ...points.flatMap((vertex): Tag[] => [[0, 'VERTEX'], [8, name], ...point(vertex)]),
    [0, 'SEQEND'], [8, name],
  ];
  return [
    ...rings.flatMap((ring) => polyline(ring, true)),
    ...strokes.flatMap((stroke) => polyline(stroke, false)),
    ...circles.flatMap(({ at, diameterMm }): Tag[] => [[0, 'CIRCLE'], [8, name], ...point(at), [40, diameterMm / 2]]),
  ];
}
